# A sheet and a key for each of 20 students:
#   steiner build problems/homework.yaml --edition problems,answers --variants 20 -f pdf
title: Homework 1
problems: [plate.yaml, angle.yaml]
