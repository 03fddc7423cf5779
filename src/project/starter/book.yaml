title: Notes on statics
chapters: [sections.md]
