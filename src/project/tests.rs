use std::fs;

use insta::assert_snapshot;
use tempfile::TempDir;

use super::discover;
use crate::diagnostic::Error;
use crate::disk::{Writer, read};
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
