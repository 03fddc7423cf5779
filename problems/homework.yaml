# A sheet and a key for each of 30 students, and one table of all the answers:
#   steiner build problems/homework.yaml --edition problems,answers --variants 30 -f pdf
title: 'Homework: properties of sections'
problems: [homework]
