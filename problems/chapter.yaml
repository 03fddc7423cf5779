title: Centroids and moments of inertia
chapters: [chapters/centroids.md, chapters/moments-of-inertia.md, chapters/answers.md]
