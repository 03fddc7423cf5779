title: Centroid of an angle with unequal legs
statement: |
  Locate the centroid of the angle section, measuring from the outer faces of its two legs.
unit: mm
parts:
  - {name: Long leg, shape: rectangle, width: 20, height: 100}
  - {name: Short leg, shape: rectangle, width: 60, height: 20, right_of: Long leg, align: bottom}
find: [centroid]
style: {layout: narrative}
answers: {xbar: 25, ybar: 35}
