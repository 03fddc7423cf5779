title: The perpendicular-axis theorem
theorem: perpendicular-axis
