# The words of a solution. An entry that ends in `.one` or `.many` is chosen by a count.

# What is asked

body.area: area
body.wire: wire
body.solid: solid
body.mixed: body
centre.centroid: centroid
centre.of-gravity: centre of gravity
size.length: length
size.area: area
size.volume: volume
size.mass: mass
axis.coordinate: the {name} axis
axis.centroidal.x: the horizontal centroidal axis {name}
axis.centroidal.y: the vertical centroidal axis {name}
axis.centroidal.z: the centroidal axis {name}
axis.named: the axis {name}
axis.major: the major principal axis
axis.minor: the minor principal axis
axes.centroidal: the horizontal and vertical centroidal axes
axes.coordinate: the $x$ and $y$ axes
axes.principal: the principal axes
fibre.top: top
fibre.bottom: bottom
fibre.left: left
fibre.right: right

statement.shown: '{body} shown'
statement.for: For the {body}, find {results}.
statement.given: The {body} has {given}.
statement.find: Find {results}.
statement.also: Find also {results}.
statement.then: Then find {results}.
result.size.one: its {which}
result.size.many: its {which}
result.centroid.all: the position of its {centre}
result.centroid.one: the coordinate {which} of the {centre}
result.centroid.many: the coordinates {which} of the {centre}
result.first-moment.one: the first moment about {which}
result.first-moment.many: the first moments about {which}
result.moment.one: the moment of inertia about {which}
result.moment.many: the moments of inertia about {which}
result.mass-moment.one: the mass moment of inertia about {which}
result.mass-moment.many: the mass moments of inertia about {which}
result.polar.one: the polar moment of inertia about {which}
result.polar.many: the polar moments of inertia about {which}
result.gyration.one: the radius of gyration about {which}
result.gyration.many: the radii of gyration about {which}
result.product.one: the product of inertia about {which}
result.product.many: the products of inertia about {which}
result.principal-angle.one: the angle {which} from the $x$ axis to the major principal axis
result.fibre.one: the distance from the {centre} to the extreme {which} fibre
result.fibre.many: the distances from the {centre} to the extreme {which} fibres
result.modulus.one: the elastic section modulus for the {which} fibre
result.modulus.many: the elastic section moduli for the {which} fibres
result.plastic.one: the plastic section modulus for bending about a {which} axis
result.plastic.many: the plastic section moduli for bending about {which} axes
result.volume.one: the volume swept in one turn about {which}
result.volume.many: the volumes swept in one turn about {which}
result.surface.one: the surface swept in one turn about {which}
result.surface.many: the surfaces swept in one turn about {which}
result.value.one: '{which}'
result.value.many: '{which}'

# Tables

table.part: Part
table.sum: Sum
table.formula: Formula
table.row: '{numbers} {Name}'
table.piece-of: '{part}, {piece}'
table.constants: The table uses {constants}.
rounding.residue: The last line differs from the exact answer only through the rounding of the numbers above it.

# Symmetry

symmetry.heading: Use the symmetry
symmetry.mirror.one: The {body} is symmetric about {mirrors}, so its {centre} lies on it.
symmetry.mirror.many: The {body} is symmetric about {mirrors}, so its {centre} lies where they cross.
symmetry.line.x: a vertical line
symmetry.line.y: a horizontal line
symmetry.line.z: a plane perpendicular to {axis}
symmetry.plane: a plane perpendicular to {axis}
symmetry.half-turn: The {body} looks the same after half a turn about its middle, so that point is its {centre}.

# The parts

parts.heading: Divide the {body} into simple parts
parts.kind: the {name} ({numbers})
parts.take: Take {added}.
parts.take-and-remove: Take {added}, and remove {removed}.
parts.many: There are {count} simple parts.
parts.negative: A removed part counts as negative.
parts.inferred: The {name} ({number}) measures {sizes}.
parts.doubled: Parts {numbers} are equal and contribute equally, so part {first} is worked and doubled.
parts.multiplied: Parts {numbers} are equal and contribute equally, so part {first} is worked and multiplied by {count}.
parts.group: ({numbers})
parts.groups: The groups {groups} each hold equal parts that contribute equally, so the first of each is worked and multiplied by their number.
parts.grouped: Of equal parts that contribute equally, the first is worked and multiplied by their number.
parts.reference: Measure {axis} {way} from the axis {reference}.
parts.turned.one: Part {numbers} stands at an angle, so the way to its centroid is resolved along $x$ and $y$.
parts.turned.many: Parts {numbers} stand at an angle, so the ways to their centroids are resolved along $x$ and $y$.
parts.placing: Place part {numbers} in the body
parts.placing.added: Carry the results over to the axes of the body.
parts.placing.removed: Carry the results over to the axes of the body. The part is removed, so it counts as negative.
parts.each.one: 'Part {numbers}: {Name}'
parts.each.many: 'Parts {numbers}: {Name}'
way.x.forth: to the right
way.x.back: to the left
way.y.forth: upwards
way.y.back: downwards
legend.half-angle: $\alpha$ is half the angle of an arc, in radians.
legend.bisector: $\beta$ is the direction of its bisector.
shape.heading: Find the {size} and the {centre}
shape.formulas.one: Use the standard formula for the {shape}.
shape.formulas.many: Use the standard formulas for the {shape}.
shape.derived: These follow from the results above.
shape.turned: It stands at an angle, so the way to its centroid is resolved along $x$ and $y$.

# Size and centroid

size.heading: Find the {size}
size.sum: Add the parts.
centroid.heading: Locate the {centre}
centroid.moments: The first moment of the whole is the sum of those of its parts. Divided by the total {size}, it gives the {centre}.
centroid.aligned: All the parts have their centroids at the same {axis}, so the {centre} of the whole is there too.
centroid.diagonal: The {body} is symmetric about the line $y = x$, so the two coordinates are equal.
centroid.from-origin: '{measured} is measured from the reference axis. From the origin:'
first-moment.heading: Find the first moment
first-moment.sum: The first moment about an axis is the {size} times the distance of its centroid from that axis, summed over the parts.
first-moment.product: The first moment about an axis is the {size} times the distance of its centroid from that axis.

# Second moments

moment.heading: Find {result}
moment.formula: Use the standard formula for the {shape}.
moment.base-formula: The base of the {shape} lies on the axis, so use the formula for the base.
moment.end-formula: The {shape} has an end or an edge on the axis, so use the formula for that.
moment.derived: This follows from the results above.
moment.listed: The catalogue gives it.
moment.turned: The rotation formula leads from the axes $u$ and $v$ to the horizontal and the vertical.
moment.by-parts: By the parallel axis theorem, each part adds its own moment {own} and the transfer term {transfer}.
moment.by-parts.again: In the same way, add {own} and {transfer} for each part.
moment.distances: Here {definitions}.
moment.on-axis.one: Part {numbers} has its centroid on the axis, and needs no transfer term.
moment.on-axis.many: Parts {numbers} have their centroids on the axis, and need no transfer term.
moment.on-base.one: Part {numbers} has its base on the axis, so its base formula gives its whole share.
moment.on-base.many: Parts {numbers} have their bases on the axis, so their base formulas give their whole shares.
moment.on-end.one: Part {numbers} has an end or an edge on the axis, so the formula for that gives its whole share.
moment.on-end.many: Parts {numbers} each have an end or an edge on the axis, so the formulas for that give their whole shares.
moment.all-on-end: Every part has an end or an edge on the axis, so the formulas for that give their whole shares.
moment.all-on-axis: Every part has its centroid on the axis, so there is no transfer term, and their own moments add.
moment.all-on-base: Every part has its base on the axis, so the base formulas give their whole shares.
moment.add: Add the shares of the parts.
moment.shift-in: The parallel axis theorem leads from {known} to the centroid. The transfer term is subtracted.
moment.shift-out: The parallel axis theorem leads from {known} to this axis.
moment.through-centroid: There is no transfer term, since the axis passes through the centroid.
moment.same-line: This is the line about which {known} was found.
moment.diagonal: The {body} is symmetric about a line at $45^\circ$, so this moment equals {known}.
moment.perpendicular: By the perpendicular axis theorem, it is the sum of the moments about the two axes in the plane.
turned.heading: Find the moments about the turned axes
turned.whole: The shape is turned through the angle $\varphi$. Its formulas hold for its own axes $u$ and $v$, which pass through its centroid and turn with it.
turned.parts: The formulas for a part that is turned through an angle $\varphi$ hold for its own axes $u$ and $v$, which pass through its centroid and turn with it. The rotation formulas start from these values.

product.by-symmetry: One of the axes is a line of symmetry of the {body}. Each element on one side cancels its image on the other, so the product is zero.
product.by-parts: By the parallel axis theorem, each part adds its own product {own} and the transfer term {transfer}.
product.on-axis.one: Part {numbers} has its centroid on one of the axes, and needs no transfer term.
product.on-axis.many: Parts {numbers} have their centroids on one of the axes, and need no transfer term.
product.all-on-axis: Every part has its centroid on one of the axes, so there is no transfer term, and their own products add.
product.own-zero.one: The own product of part {numbers} is zero, as it is for any shape with a horizontal or vertical line of symmetry.
product.own-zero.many: The own products of parts {numbers} are zero, as for any shape with a horizontal or vertical line of symmetry.
product.signs: A transfer term is positive in the first and third quadrants and negative in the other two, with the sign reversed for a removed part. So it is {signs}.
product.positive.one: positive for part {numbers}
product.positive.many: positive for parts {numbers}
product.negative.one: negative for part {numbers}
product.negative.many: negative for parts {numbers}

inclined.centroidal: The axis passes through the centroid, at the angle {angle} to the $x$ axis. The rotation formula gives its moment.
inclined.parallel: The axis is at the angle {angle} to the $x$ axis. The rotation formula gives the moment about the parallel line through the centroid.
inclined.shift: The two lines are {distance} apart, and the parallel axis theorem leads from one to the other.

principal.heading: Find the principal axes and moments
principal.every-axis: The two moments are equal and the product is zero, so every axis through the centroid is principal, and all have the same moment.
principal.already: The product of inertia is zero, so the horizontal and vertical centroidal axes are the principal axes. The major one has the greater moment.
principal.already-as-drawn: The product of inertia is zero, so the horizontal and vertical centroidal axes are the principal axes. Which is the major one depends on the proportions; these are taken as drawn.
principal.mohr: Mohr's circle has its centre at {mean} and the radius {radius}. The principal moments are the ends of its horizontal diameter.
principal.angle.major: The product vanishes about the principal axes, which gives their direction. Since {along} is greater than {across}, the axis of {major} is the one within $45^\circ$ of the horizontal.
principal.angle.minor: The product vanishes about the principal axes, which gives their direction. Since {across} is greater than {along}, the axis of {major} is a right angle on from the one that the arctangent gives.
principal.angle.balanced: Since {along} equals {across}, the principal axes are at $45^\circ$. The axis of {major} rises to the right if the product is negative, and falls if it is positive.

gyration.heading.one: Find the radius of gyration
gyration.heading.many: Find the radii of gyration
gyration.meaning: A radius of gyration is the distance from the axis at which the whole {size} would have the same moment.

fibres.heading: Find the distances to the extreme fibres
fibres.meaning: Measure from the centroid to the farthest edge.
moduli.heading: Find the elastic section moduli
moduli.meaning: Divide the centroidal moment by the distance to the extreme fibre.

plastic.line.x: vertical
plastic.line.y: horizontal
side.x.back: left
side.x.forth: right
side.y.back: below
side.y.forth: above
plastic.axis: A fully plastic section bends about the {line} line that halves its area, at {level}.
plastic.by-symmetry: By symmetry, that line passes through the centroid.
plastic.at-joint: The area {below} on the near side of {joint} is just half of the whole.
plastic.constant-width: Up to {joint} the area is {below}. From there on the section is {width} wide, and the rest of the half fixes the line.
plastic.constant-width.from-edge: From its edge at {joint} the section is {width} wide, so half the area fixes the line.
plastic.changing-width: Up to {joint} the area is {below}. A further distance $t$ adds the area ${{width}} t + {{rate}} t^2$, so the rest of the half gives a quadratic in $t$.
plastic.changing-width.from-edge: Within the distance $t$ of the edge at {joint} lies the area ${{width}} t + {{rate}} t^2$, so half the area gives a quadratic in $t$.
plastic.numerical: The line cuts a curved edge, so its place is found numerically.
plastic.modulus: The modulus is the sum of each area times the distance {distance} of its centroid from that line.
plastic.halved.one: The line halves part {numbers}, and both halves are equally far from it.
plastic.halved.many: The line halves parts {numbers}, and both halves of each are equally far from it.
plastic.halved-whole: Both halves are equally far from it.
plastic.cut-whole: The line cuts the shape into the portions $a$ and $b$.
plastic.cut.one: The line cuts part {numbers} into the portions $a$ and $b$.
plastic.cut.many: The line cuts each of parts {numbers} into portions $a$ and $b$.
plastic.portion: '{row}, {side}'

pappus.heading: Apply the theorem of Pappus and Guldinus
pappus.volume: The volume is the area times the path of its centroid, a circle of radius {distance} about the axis.
pappus.surface: The surface is the length times the path of its centroid, a circle of radius {distance} about the axis.

# Polygons

own-axes: Measure in the shape's own axes, which are primed where they differ from those of the problem.
vertices.heading: Sum over the sides of the polygon
vertices.heading.part: Sum over the sides of the polygon ({numbers})
vertices.vertex: Vertex
vertices.method: Number the vertices counter-clockwise. Each side makes a triangle with the origin, of twice the area {cross}, and the polygon is the sum of these triangles. Each further column weights that area.

# Integration

integration.heading: Integrate by {elements}
integration.heading.centred: Integrate by {elements}, from the centroid
integration.heading.part: Integrate part {numbers} by {elements}
integration.from-centroid: Put the origin at the centroid.
integration.sizes: Integrate in letters, and put in {sizes} at the end.
integration.density: The density is the mass spread over the whole.
integration.mass: At the density {density}, the mass of the element is {mass}.
integration.numerical: Where no antiderivative is shown, the integral is evaluated numerically, to ten digits.
integration.to-centroid: The parallel axis theorem leads from there to the centroid.
integration.diameter: Every diameter has the same moment, so by the perpendicular axis theorem {moment} is half the polar moment.
integration.spread.strip: The strip is a thin rectangle at right angles to this axis. By the parallel axis theorem, the mean square of its distance is the square of that of its middle, plus a twelfth of the square of its length.
integration.spread.strip.standing: The strip is a thin rectangle that stands on this axis, so the mean square of its distance is a third of the square of its length.
integration.spread.strip.centred: The strip is a thin rectangle with its middle on this axis, so the mean square of its distance is a twelfth of the square of its length.
integration.spread.wedge: The wedge is a thin triangle, over which the mean square of the distance from the centre is half the square of its length.
integration.spread.disc: Each disc adds its own moment, which per unit of mass is half the square of its radius about its axis, and a quarter about a diameter.
integration.spread.plate: Each plate adds its own moment, which per unit of mass is a twelfth of the square of each side that crosses the axis.
integration.spread.layer: Each layer adds its own moment, that of the section.
elements.strip.x: vertical strips
elements.strip.y: horizontal strips
elements.ring: rings
elements.wedge: wedges
elements.disc: discs
elements.plate: thin plates
elements.layer: thin layers
elements.straight: short pieces
elements.arc: short arcs
element.strip.x: Take a vertical strip of thickness {differential} at {variable}. Its centroid is at its middle.
element.strip.y: Take a horizontal strip of thickness {differential} at {variable}. Its centroid is at its middle.
element.ring: Take a ring of radius {variable} and thickness {differential}. Its area is its circumference times its thickness.
element.wedge: Take a thin wedge of angle {differential}, at the angle {variable}. A wedge from the centre is a triangle, with its centroid two thirds of the way out.
element.disc: Take a disc of thickness {differential} at {variable}.
element.plate: Take a thin rectangular plate of thickness {differential} at {variable}. Its sides follow from the outline.
element.layer: Take a thin layer of thickness {differential} at {variable}. Every layer has the same section.
element.straight: Take a short piece of length {differential}, at the distance {variable} along the wire.
element.arc: Take a short arc of angle {differential}, at the angle {variable}.
element.size.strip: its length {letter}
element.size.disc: its radius {letter}
element.reason.similar-triangles: Similar triangles give {size}.
element.reason.linear: '{Size} changes evenly from the base to the top.'
element.reason.circle: The equation of the circle gives {size}.
element.reason.ellipse: The equation of the ellipse gives {size}.
element.reason.between-curves: '{Size} is the gap between the two curves.'
element.reason.profile: The profile gives {size}.

# Inverse problems

inverse.equations.one: Set up the equation
inverse.equations.many: Set up the equations
inverse.set-equal.one: Set the result equal to its given value.
inverse.set-equal.many: Set each result equal to its given value.
inverse.heading: Solve for {unknowns}
inverse.eliminate: The equation for {result} gives {unknown}.
inverse.substitute.one: Put this into the other equation.
inverse.substitute.many: Put this into the other equations.
inverse.back: Then {unknown} follows.
inverse.rearrange: Rearrange for {unknown}.
inverse.quadratic: Collected on one side, this is a quadratic in {unknown}.
inverse.power: The terms in {unknown} make one power.
inverse.polynomial: Collect the terms on one side.
inverse.root: Take the root that gives a valid body.
inverse.numerically: Solve for {unknowns} numerically.
inverse.by-trial: The results have no closed form in the unknowns, so the conditions are solved numerically.
inverse.rest-is-check: The steps that follow check this by substitution.
inverse.radians: The formulas need the angle in radians.
inverse.check: Check by substitution
inverse.put-back: Put the solution back into the formulas.
inverse.rest: Find the other results
inverse.put-in: Put the solution into their formulas.
inverse.another: The conditions are also met by {values}, which gives a valid body too.

# The theorems

theorem.parallel: The moment of inertia of an area about any axis in its plane equals its moment about the parallel axis through its centroid, plus the area times the square of the distance between the two axes.
theorem.parallel.element.heading: Integrate about the axis $AB$
theorem.parallel.element.take: Let $xx$ pass through the centroid $G$, and let $AB$ be parallel to it, a distance $d$ away. An element $dA$ at the distance $y$ from $xx$ is $y + d$ from $AB$. Expand the square; $d$ is the same for every element.
theorem.parallel.element.figure: An area with its centroidal axis xx, a parallel axis AB at the distance d, and an element at the distance y from xx.
theorem.parallel.terms.heading: Read the three integrals
theorem.parallel.terms.read: The first is $I_{xx}$, and the last is the area $A$. The middle one is the first moment about $xx$. It vanishes, because $y$ is measured from the centroid.
theorem.parallel.terms.remain: Two terms remain.
theorem.parallel.terms.least: The transfer term $A d^2$ is never negative. So of all parallel axes, the one through the centroid has the least moment. One of the two axes must pass through the centroid, or the middle integral stays.
theorem.parallel.polar.heading: Extend it to the polar moment
theorem.parallel.polar.add: Apply the theorem to the $x$ axis and to the $y$ axis, and add. The sum is the polar moment about the origin.
theorem.parallel.polar.figure: An area whose centroid G lies at the distance d from the origin.
theorem.parallel.polar.distance: Now $I_{xx} + I_{yy}$ is the polar moment $I_{zz}$ about the centroid, and $\bar{x}^2 + \bar{y}^2$ is the square of the distance $d$ from the origin to the centroid.
theorem.perpendicular: The moment of inertia of an area about an axis perpendicular to its plane equals the sum of its moments about any two perpendicular axes in the plane that cross on the first.
theorem.perpendicular.element.heading: Take an element
theorem.perpendicular.element.take: Let the area lie in the $xy$ plane. An element $dA$ is $y$ from the $x$ axis, $x$ from the $y$ axis and $r$ from the $z$ axis. The theorem of Pythagoras ties the three together.
theorem.perpendicular.element.figure: An area in the xy plane with the z axis upright, and an element at the distances x, y and r from the axes.
theorem.perpendicular.sum.heading: Sum over the area
theorem.perpendicular.sum.integrate: Multiply by $dA$ and integrate. Each integral on the right is a moment about an axis in the plane.
theorem.perpendicular.sum.plane: The proof needs every element to lie in the plane. So the theorem holds for an area or a thin plate, and not for a solid.

# The reference table

shapes.statement: $G$ is the centroid, and its coordinates are measured from the axes drawn; one that is zero is not listed. A double subscript, or a bar, marks an axis through $G$.
shapes.heading.areas: Areas
shapes.heading.bodies: Wires and solids
shapes.column.shape: Shape
shapes.column.figure: Figure
shapes.column.areas: Area and centroid
shapes.column.bodies: Size and centroid
shapes.column.moments.areas: Moments of inertia
shapes.column.moments.bodies: Moments of inertia of mass $m$
shapes.name: '{Name}'
shapes.name.diagonals: '{Name}. The diagonals cross at $G$.'
shapes.name.medians: '{Name}. The medians cross at $G$.'

# Shapes, and the pieces of named sections

shape.rectangle: rectangle
shapes.rectangle: rectangles
shape.triangle: triangle
shapes.triangle: triangles
shape.trapezium: trapezium
shapes.trapezium: trapezia
shape.parallelogram: parallelogram
shapes.parallelogram: parallelograms
shape.polygon: polygon
shapes.polygon: polygons
shape.circle: circle
shapes.circle: circles
shape.semicircle: semicircle
shapes.semicircle: semicircles
shape.quarter-circle: quarter circle
shapes.quarter-circle: quarter circles
shape.ellipse: ellipse
shapes.ellipse: ellipses
shape.semi-ellipse: semi-ellipse
shapes.semi-ellipse: semi-ellipses
shape.quarter-ellipse: quarter ellipse
shapes.quarter-ellipse: quarter ellipses
shape.sector: sector
shapes.sector: sectors
shape.segment: segment
shapes.segment: segments
shape.fillet: fillet
shapes.fillet: fillets
shape.region: region
shapes.region: regions
shape.tabulated: catalogue section
shapes.tabulated: catalogue sections
shape.line: straight wire
shapes.line: straight wires
shape.arc: arc
shapes.arc: arcs
shape.quarter-arc: quarter-circular arc
shapes.quarter-arc: quarter-circular arcs
shape.half-arc: semicircular arc
shapes.half-arc: semicircular arcs
shape.hoop: hoop
shapes.hoop: hoops
shape.cylinder: cylinder
shapes.cylinder: cylinders
shape.cone: cone
shapes.cone: cones
shape.frustum: frustum
shapes.frustum: frusta
shape.hemisphere: hemisphere
shapes.hemisphere: hemispheres
shape.sphere: sphere
shapes.sphere: spheres
shape.revolved: solid of revolution
shapes.revolved: solids of revolution
shape.cuboid: cuboid
shapes.cuboid: cuboids
shape.pyramid: pyramid
shapes.pyramid: pyramids
shape.wedge: triangular prism
shapes.wedge: triangular prisms
shape.particle: particle
shapes.particle: particles
shape.i-section: I-section
shape.tee: tee
shape.channel: channel
shape.zed: zed
shape.angle: angle
shape.box: box section
shape.tube: tube

role.web: web
roles.web: webs
role.flange: flange
roles.flange: flanges
role.top-flange: top flange
roles.top-flange: top flanges
role.bottom-flange: bottom flange
roles.bottom-flange: bottom flanges
role.upright-leg: upright leg
roles.upright-leg: upright legs
role.level-leg: level leg
roles.level-leg: level legs
role.root-fillet: root fillet
roles.root-fillet: root fillets
role.toe: rounding of the toe
roles.toe: roundings of the toes
role.outline: full outline
roles.outline: full outlines
role.opening: opening
roles.opening: openings
role.bore: bore
roles.bore: bores
role.outer-corner: outer corner
roles.outer-corner: outer corners
role.inner-corner: inner corner
roles.inner-corner: inner corners
