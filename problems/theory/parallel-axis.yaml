title: The parallel-axis theorem
theorem: parallel-axis
