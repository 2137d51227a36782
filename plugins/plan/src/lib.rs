//! The floor plan: walls, floors and ceilings from where the rooms are.
//!
//! The typed rows become a [`Layout`](layout::Layout), which says where each room is. Its
//! [`Enclosure`](enclosure::Enclosure) says what lies beyond each wall, floor and ceiling. With the constructions and
//! the typed exceptions that gives the rows of `surfaces`, and last each storey is drawn.

mod enclosure;
mod finding;
mod layout;
