"""The benchmark's T-section with a hole, by finite elements on the coarsest mesh."""

from sectionproperties.analysis import Section
from sectionproperties.pre.library import circular_section, rectangular_section


def ixx(width: float, height: float) -> float:
    """The centroidal moment, for a flange of this width on a web of this height."""
    web = rectangular_section(d=height, b=20)
    flange = rectangular_section(d=20, b=width).shift_section(10 - width / 2, height)
    hole = circular_section(d=10, n=64).shift_section(10, 50)
    body = (web | flange) - hole
    body.create_mesh(mesh_sizes=[0], coarse=True)
    section = Section(body)
    section.calculate_geometric_properties()
    return float(section.get_ic()[0])


if __name__ == "__main__":
    print(ixx(100, 150))
