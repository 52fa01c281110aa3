//! Tests of the public API, as one binary so that it links once.

mod support;
mod text_support;

mod async_rules;
mod attributes;
mod awkward_forms;
mod bounds;
mod built_in_reports;
mod by_hand;
mod custom_constraints;
mod email_addresses;
mod exact_numbers;
mod formats;
mod forms;
mod functions;
mod generics;
mod groups;
mod groups_together;
mod large_graphs;
mod layers;
mod limits;
mod mappings;
mod messages;
mod metadata;
mod newtype_variants;
mod normalize;
mod paths;
mod patterns;
mod runs;
mod schemas;
mod sizes;
mod text_rules;
mod times;
mod urls;
mod violation_lists;
mod work_done;
