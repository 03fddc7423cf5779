title: Further properties of sections and bodies
first_chapter: 3
chapters: [chapters/further-topics.md]
