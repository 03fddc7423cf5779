use std::fs;
use std::time::SystemTime;

use insta::assert_snapshot;
use tempfile::TempDir;

use super::{Writer, Written, discover, read};
use crate::diagnostic::Error;
use crate::source::MEGABYTE;

fn folder(files: &[&str]) -> TempDir {
    let root = TempDir::new().unwrap();
    for file in files {
        let path = root.path().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, "unit: mm\r\n").unwrap();
    }
    root
}

fn report(root: &TempDir, errors: impl IntoIterator<Item = Error>) -> String {
    let text: String = errors.into_iter().map(|error| format!("{error}\n")).collect();
    text.replace(root.path().to_str().unwrap(), ".").replace('\\', "/")
}

#[test]
fn folders_are_mirrored_in_natural_order() {
    let root = folder(&[
        "q10.yaml",
        "q2.YML",
        "q2-b.yaml",
        "Träger 1.5.yaml",
        "b/c/d.yaml",
        ".git/x.yaml",
        ".x.yaml",
        "steiner.yaml",
        "notes.md",
    ]);
    let inputs = discover(&[root.path().to_owned(), root.path().join("q10.yaml")]).unwrap();
    let names: Vec<_> = inputs.iter().map(|input| &input.name).collect();
    assert_eq!(names, ["b/c/d", "q2", "q2-b", "q10", "Träger 1.5"]);
    assert_eq!(read(&inputs[0].path, MEGABYTE).unwrap().text, "unit: mm\n");
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_ends() {
    let root = folder(&["a/t.yaml"]);
    std::os::unix::fs::symlink(root.path(), root.path().join("a/up")).unwrap();
    assert_eq!(discover(&[root.path()]).unwrap().len(), 1);
}

#[test]
fn faults_of_paths_are_explained() {
    let root = folder(&["a/tee.yaml", "b/Tee.yml", "c/angle.yaml.txt"]);
    let at = |path| root.path().join(path);
    let errors = [
        discover(&[at("a"), at("b")]).unwrap_err(),
        discover(&[at("c")]).unwrap_err(),
        discover(&[at("a/te.yaml"), at("c/angle.yaml")]).unwrap_err(),
        read(&at("a"), MEGABYTE).unwrap_err(),
        Writer::new([at("a/tee.yaml")]).write(&at("new/../a/tee.yaml"), b"").unwrap_err(),
    ];
    assert_snapshot!(report(&root, errors), @r"
    error: `./a/tee.yaml` and `./b/Tee.yml` would both be written under the name `Tee`
     |
     = help: rename one of them, or name a folder that holds both
    error: there are no problems in `./c`
     |
     = help: a problem is a file whose name ends in `.yaml`; `steiner init` makes some to start from
    error: there is no file or folder `./a/te.yaml`
     |
     = help: did you mean `./a/tee.yaml`?

    error: there is no file or folder `./c/angle.yaml`
     |
     = help: did you mean `./c/angle.yaml.txt`?
    error: `./a` is a folder
     |
     = help: name one of the files in it
    error: the output `./new/../a/tee.yaml` would overwrite one of your own files
     |
     = help: choose another output folder with `-o`, or rename the file
    ");
    assert_eq!(fs::read(at("a/tee.yaml")).unwrap(), b"unit: mm\r\n");
}

#[test]
fn a_file_is_written_only_when_it_changes() {
    let root = folder(&["t.yaml"]);
    let (source, output) = (root.path().join("t.yaml"), root.path().join("out/a/t.md"));
    let writer = Writer::new([&source]);
    assert_eq!(writer.write(&output, b"one").unwrap(), Written::Changed);
    assert_eq!(output.metadata().unwrap().permissions(), source.metadata().unwrap().permissions());

    fs::File::options().write(true).open(&output).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    assert_eq!(writer.write(&output, b"one").unwrap(), Written::Unchanged);
    assert_eq!(output.metadata().unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);

    assert_eq!(writer.write(&output, b"two").unwrap(), Written::Changed);
    assert_eq!(fs::read(&output).unwrap(), b"two");
}

#[test]
fn a_failed_write_leaves_nothing_behind() {
    let root = folder(&["t.md/kept.yaml"]);
    let kept = root.path().join("t.md/kept.yaml");
    let files = ["t.tex", "t.md"].map(|name| (root.path().join(name), &b"text"[..]));
    let error = Writer::new([&kept]).write_all(&files).unwrap_err();
    assert!(error.message().starts_with("cannot write"));
    assert_eq!(root.path().read_dir().unwrap().count(), 1);
    assert!(kept.exists());
}
