# The captions of figures, and their descriptions for a reader who cannot see them.

figure.given: The {body}
figure.given.in-unit: The {body}; dimensions in {unit}
figure.given.abridged: '{caption}; not every size is shown'
figure.given.with-axis: '{caption}; {axis}'
figure.unit.mm: mm
figure.unit.cm: cm
figure.unit.m: m
figure.unit.in: inches
figure.unit.ft: feet
figure.working.parts: Its parts
figure.working.centroid: Its {centre}
figure.working.parts-and-centroid: Its parts and {centre}
figure.working.alone.parts: The parts of the {body}
figure.working.alone.centroid: The {body} and its {centre}
figure.working.alone.parts-and-centroid: The parts and the {centre} of the {body}

figure.axis.parallel: '{name} passes through {point} parallel to {other}'
figure.axis.inclined: '{name} passes through {point} at {angle} to {other}'
figure.axis.centre: the {centre}

figure.description.one: The {body}, with its axes and dimensions.
figure.description.many: The {body}, with its axes and dimensions. It is made of {count} simple parts.
figure.description.added: '{Part}: {facts}.'
figure.description.removed: '{Part}, removed: {facts}.'
figure.description.named: '{name} ({shape})'
figure.description.range: '{axis} from {low} to {high}'
figure.description.corners: corners at {points}
figure.description.ends: ends at {points}
figure.description.radius: radius {size} about {centre}
figure.description.diameter: diameter {size} about {centre}
figure.description.axis: The axis {axis}.
figure.working.description.parts: The {body} with its parts numbered, and the centroid of each marked.
figure.working.description.centroid: The {body} with its {centre} G marked.
figure.working.description.parts-and-centroid: The {body} with its parts numbered, and the centroid of each marked. G is the {centre} of the whole.

figure.element: The {shape} with one of its {elements} shaded.
figure.mohr: Mohr's circle, with moments of inertia along the horizontal axis and products along the vertical. It cuts the horizontal axis at the principal moments.
figure.thumbnail: The {name}, with its dimensions and its centroid G.
