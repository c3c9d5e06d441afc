//! Columns with spandrel walls.
