"""The problems, one module a lesson.

A student's numbers must never change. Once a problem is released, leave its name, its givens, its
conditions and its mistakes as they are; wording and figures are free to improve. Add a new mistake with
`optional=True`, and publish any other change under a new name. tests/homework/test_frozen.py holds this.
"""
