//! The project that `init` writes.

/// Each file, by its path in the project.
pub const STARTER: [(&str, &str); 9] = [
    ("steiner.yaml", include_str!("steiner.yaml")),
    ("problems/tee.yaml", include_str!("tee.yaml")),
    ("problems/plate.yaml", include_str!("plate.yaml")),
    ("problems/angle.yaml", include_str!("angle.yaml")),
    ("problems/book.yaml", include_str!("book.yaml")),
    ("problems/sections.md", include_str!("sections.md")),
    ("problems/homework.yaml", include_str!("homework.yaml")),
    (
        "output/.gitattributes",
        "# `steiner build --check` compares bytes, so Git must keep the line ends.\n* -text\n",
    ),
    (".github/workflows/steiner.yml", include_str!("workflow.yml")),
];
