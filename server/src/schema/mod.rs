//! The format as data: Avram definitions, with profiles and overlays applied.

mod builtin;
mod codes;
mod compile;
mod compile_codes;
mod definitions;
mod embedded;
mod in_force;
mod json;
mod keys;
mod known_keys;
mod mistakes;
mod overlay;
mod pattern;
mod portable;
mod profile;
mod profiles;
mod ranges;
mod repeated_keys;
mod signs;
mod templates;
#[cfg(test)]
mod tests;
mod translation;

pub use codes::{CodeEntry, CodeList};
pub use definitions::{
    Confidence, Confidences, FieldDef, IndicatorDef, Marker, PositionDef, Role, SubfieldDef,
    ValueDef,
};
pub use in_force::Schema;
pub use overlay::Overlay;
pub use portable::packed;
pub use profile::Profile;
pub use profiles::Profiles;
pub use repeated_keys::repeated_keys;
pub use signs::{known_number, looks_like_koha, recognised};
