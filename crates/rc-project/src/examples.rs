//! The bundled example projects and lessons.
