//! The names that mappings may use, and all that they have changed.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::check::{self, Registry};
use super::model::{Mappable, MappableType, Mapping};
use super::read::{self, FileFormat};
use super::run::Plans;
use crate::api::ValidatorBuilder;
use crate::constraints::erased::Typed;
use crate::engine::ConstraintValidator;
use crate::group::Group;
use crate::notation::{Arguments, LoadFindings, MappingError};
use crate::rule::Payload;

/// Changes to the rules of [`Mappable`] types, for [`ValidatorBuilder::mappings`].
///
/// Register what files may name, then load them. Each load builds on those before it, and one that
/// fails changes nothing.
///
/// ```
/// use validate_core::{Mappings, prelude::*};
///
/// #[derive(Validate)]
/// #[validate(mappable)]
/// struct Booking {
///     #[max(4)]
///     seats: u32,
/// }
///
/// let mut mappings = Mappings::new().with_type::<Booking>();
/// mappings.load_toml("limits.toml", r#"
///     version = 1
///
///     [types.Booking.fields.seats]
///     replace = [{ max = 8 }]
/// "#)?;
///
/// let validator = Validator::builder().mappings(mappings).build();
/// assert!(validator.validate(&Booking { seats: 6 }).is_ok());
/// assert!(Booking { seats: 6 }.validate().is_err());
/// # Ok::<(), validate_core::MappingError>(())
/// ```
#[derive(Clone, Default)]
pub struct Mappings {
    registry: Registry,
    plans: Plans,
    warnings: Vec<String>,
}

impl Mappings {
    /// Knows the built-in rules and the group `Default`, and changes nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets files name the type `T`, without its module.
    #[must_use]
    pub fn with_type<T: Mappable>(self) -> Self {
        self.with_type_named::<T>(T::__surface().owner.name)
    }

    /// Lets files call the type `T` by another name, as when two types have the same one.
    #[must_use]
    pub fn with_type_named<T: Mappable>(mut self, name: &str) -> Self {
        self.registry.types.insert(name, MappableType::of::<T>());
        self
    }

    /// Lets files name the group `G`, without its module.
    #[must_use]
    pub fn with_group<G: Group>(self) -> Self {
        self.with_group_named::<G>(G::ID.name())
    }

    /// Lets files call the group `G` by another name.
    #[must_use]
    pub fn with_group_named<G: Group>(mut self, name: &str) -> Self {
        self.registry.groups.insert(name, G::ID);
        self
    }

    /// Lets files put the marker type `P` in a rule's `payload`, under this name.
    ///
    /// ```
    /// use validate_core::{Mappings, prelude::*};
    ///
    /// struct Severe;
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Dose {
    ///     mg: u32,
    /// }
    ///
    /// let mut mappings = Mappings::new().with_type::<Dose>().with_payload::<Severe>("Severe");
    /// let file = "version = 1\ntypes.Dose.fields.mg.add = [{ max = { value = 10, payload = ['Severe'] } }]";
    /// mappings.load_toml("dose.toml", file)?;
    ///
    /// let validator = Validator::builder().mappings(mappings).build();
    /// assert!(validator.validate(&Dose { mg: 11 }).unwrap_err()[0].has_payload::<Severe>());
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    #[must_use]
    pub fn with_payload<P: ?Sized + 'static>(mut self, name: &str) -> Self {
        self.registry.payloads.insert(name, Payload::of::<P>());
        self
    }

    /// Lets files use a constraint of yours on a `T`, under this name. `build` makes it from the
    /// arguments of each use. For several types, register the name once for each. It hides a
    /// built-in rule of that name.
    ///
    /// ```
    /// use validate_core::{Mappings, prelude::*};
    ///
    /// #[derive(Constraint)]
    /// #[constraint(message = "must have at most {max} words")]
    /// struct Words {
    ///     max: usize,
    /// }
    ///
    /// impl ConstraintValidator<str> for Words {
    ///     fn is_valid(&self, text: &str, _ctx: &mut Context) -> bool {
    ///         text.split_whitespace().count() <= self.max
    ///     }
    /// }
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Post {
    ///     title: Option<String>,
    /// }
    ///
    /// let mut mappings = Mappings::new()
    ///     .with_type::<Post>()
    ///     .with_constraint("words", |args| Ok(Words { max: args.required("max")? }));
    /// mappings.load_toml("post.toml", "version = 1\ntypes.Post.fields.title.add = [{ words = 2 }]")?;
    ///
    /// let validator = Validator::builder().mappings(mappings).build();
    /// let violations = validator.validate(&Post { title: Some("one two three".into()) });
    /// assert_eq!(violations.unwrap_err().to_string(), "title: must have at most 2 words");
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    #[must_use]
    pub fn with_constraint<T, C>(
        mut self,
        name: &str,
        build: impl Fn(&mut Arguments) -> Result<C, MappingError> + Send + Sync + 'static,
    ) -> Self
    where
        T: ?Sized + 'static,
        C: ConstraintValidator<T> + Send + Sync + 'static,
    {
        let build = move |arguments: &mut Arguments| build(arguments).map(Typed::new);
        self.registry.constraints.insert(name, Arc::new(build));
        self
    }

    /// Loads a file whose name ends in `.toml`, `.json` or `.xml`.
    ///
    /// # Errors
    ///
    /// If the file has another ending or cannot be read, and as for [`load_toml`](Self::load_toml).
    pub fn load(&mut self, path: impl AsRef<Path>) -> Result<(), MappingError> {
        let path = path.as_ref();
        let (format, bytes) = read::open(path).map_err(|error| error.in_file(path.display()))?;
        self.load_as(format, &path.display().to_string(), &bytes)
    }

    /// Loads TOML. `file` is the name that errors give it.
    ///
    /// # Errors
    ///
    /// If it is malformed, too large or of an unknown version, and as for [`apply`](Self::apply).
    pub fn load_toml(&mut self, file: &str, content: impl AsRef<[u8]>) -> Result<(), MappingError> {
        self.load_as(FileFormat::Toml, file, content.as_ref())
    }

    /// Loads JSON, which has the same layout as the TOML.
    ///
    /// # Errors
    ///
    /// As for [`load_toml`](Self::load_toml).
    pub fn load_json(&mut self, file: &str, content: impl AsRef<[u8]>) -> Result<(), MappingError> {
        self.load_as(FileFormat::Json, file, content.as_ref())
    }

    /// Loads a Jakarta Validation `constraint-mappings` document.
    ///
    /// ```
    /// use validate_core::{Mappings, prelude::*};
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Guest {
    ///     first_name: String,
    /// }
    ///
    /// let mut mappings = Mappings::new().with_type::<Guest>();
    /// mappings.load_xml("guest.xml", r#"
    ///     <constraint-mappings>
    ///       <bean class="com.example.Guest">
    ///         <field name="firstName">
    ///           <constraint annotation="jakarta.validation.constraints.NotBlank"/>
    ///         </field>
    ///       </bean>
    ///     </constraint-mappings>"#)?;
    ///
    /// let validator = Validator::builder().mappings(mappings).build();
    /// assert!(validator.validate(&Guest { first_name: " ".into() }).is_err());
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it uses a part of the schema that is not supported, and as for
    /// [`load_toml`](Self::load_toml).
    pub fn load_xml(&mut self, file: &str, content: impl AsRef<[u8]>) -> Result<(), MappingError> {
        self.load_as(FileFormat::Xml, file, content.as_ref())
    }

    /// Applies a mapping that is written in Rust. Its type and groups need not be registered.
    ///
    /// # Errors
    ///
    /// If a name is unknown, an argument makes no sense, a rule does not fit the type of its field,
    /// or there is no such rule to replace or remove.
    pub fn apply(&mut self, mapping: Mapping) -> Result<(), MappingError> {
        self.apply_all(&[mapping], LoadFindings::default(), None)
    }

    /// What has loaded but is probably a mistake, each as `file:line: reason`. Log these.
    ///
    /// ```
    /// use validate_core::{Mappings, prelude::*};
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Profile {
    ///     motto: String,
    /// }
    ///
    /// let mut mappings = Mappings::new().with_type::<Profile>();
    /// mappings.load_toml("limits.toml", "version = 1\ntypes.Profile.fields.motto.add = [{ size = 10 }]")?;
    /// assert_eq!(
    ///     mappings.warnings(),
    ///     ["limits.toml:2: `size = 10` means `min = 10`; write that, or `max = 10` for an upper limit"]
    /// );
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.clone()
    }

    fn load_as(
        &mut self,
        format: FileFormat,
        file: &str,
        bytes: &[u8],
    ) -> Result<(), MappingError> {
        let findings = LoadFindings::default();
        let mappings = findings.keep(read::mappings(format, bytes, &findings));
        self.apply_all(&mappings.unwrap_or_default(), findings, Some(file))
    }

    fn apply_all(
        &mut self,
        mappings: &[Mapping],
        findings: LoadFindings,
        file: Option<&str>,
    ) -> Result<(), MappingError> {
        let mut plans = self.plans.clone();
        findings.each(mappings, |mapping| {
            check::apply(mapping, &self.registry, &mut plans, &findings)
        });
        self.warnings.extend(findings.finish(file)?);
        self.plans = plans;
        Ok(())
    }
}

impl fmt::Debug for Mappings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let types: Vec<_> = self.registry.types.names().collect();
        f.debug_struct("Mappings")
            .field("types", &types)
            .finish_non_exhaustive()
    }
}

impl ValidatorBuilder {
    /// Changes the rules of [`Mappable`] types for this validator, in place of any mappings given
    /// before.
    pub fn mappings(self, mappings: Mappings) -> Self {
        self.plans(mappings.plans)
    }
}
