//! A zip file that is the same whenever and wherever it is made.

use std::io::{Cursor, Write};

use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use crate::diagnostic::{Error, Result};

/// Each member is a path and its bytes.
pub fn zipped<'a>(members: impl IntoIterator<Item = (String, &'a [u8])>) -> Result<Vec<u8>> {
    let write = || -> ZipResult<_> {
        let options =
            SimpleFileOptions::default().last_modified_time(DateTime::default()).system(System::Unix);
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in members {
            let is_packed = path.ends_with(".png") || path.ends_with(".jpg");
            let method = if is_packed { CompressionMethod::Stored } else { CompressionMethod::Deflated };
            zip.start_file(path, options.compression_method(method))?;
            zip.write_all(bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    };
    write().map_err(|error| Error::new(format!("the zip file cannot be made: {error}")))
}
