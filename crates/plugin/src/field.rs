//! How Rust types become columns and cells.

use crate::catalog::Localized;
use crate::manifest::{ChoiceSpec, ColumnSpec, Kind};
use crate::wire::Failure;
use crate::{Check, Choice, Text, Value};

/// A type that a cell can hold.
#[diagnostic::on_unimplemented(
    message = "a column cannot hold `{Self}`",
    note = "use f64, u32, i32, usize, bool, String, Date, Check, an enum with #[derive(Choice)], or an Option of these"
)]
pub trait Field: Sized {
    /// Sets what follows from the type: the column's kind, its choices, and whether it may be blank.
    fn describe(column: &mut ColumnSpec);
    /// `None` if the cell holds another type, which is a fault of the plugin's declaration.
    fn from_value(value: &Value) -> Option<Self>;
    /// The cell of a result or of an assumption.
    fn to_value(&self) -> Value;

    /// What would make a failed [`Check`] pass; no other type has one.
    fn cure(&self) -> Option<&Text> {
        None
    }

    /// What a failed [`Check`] tells of its failure; no other type has one.
    fn failure(&self) -> Option<&Failure> {
        None
    }
}

/// `YYYY-MM-DD` if the cell holds a date, else the text as typed.
#[derive(Clone, Debug, PartialEq)]
pub struct Date(pub String);

macro_rules! simple_fields {
    ($($type:ty: $kind:ident, min $min:expr, |$value:ident| $read:expr, |$this:ident| $write:expr;)*) => {$(
        impl Field for $type {
            fn describe(column: &mut ColumnSpec) {
                column.kind = Kind::$kind;
                column.min = $min;
            }

            fn from_value($value: &Value) -> Option<Self> {
                $read
            }

            fn to_value(&self) -> Value {
                let $this = self;
                $write.into()
            }
        }
    )*};
}

simple_fields! {
    f64: Number, min None, |value| value.as_number(), |this| *this;
    i32: Whole, min None, |value| whole(value), |this| *this;
    u32: Whole, min Some(0.0), |value| whole(value), |this| *this;
    usize: Whole, min Some(0.0), |value| whole(value), |this| *this;
    bool: YesNo, min None, |value| value.as_bool(), |this| *this;
    String: Text, min None, |value| value.as_text().map(str::to_owned), |this| this.as_str();
    Date: Date, min None, |value| value.as_text().map(|text| Date(text.to_owned())), |this| this.0.as_str();
}

fn whole<N: TryFrom<i64>>(value: &Value) -> Option<N> {
    N::try_from(value.as_number().filter(|number| number.fract() == 0.0)? as i64).ok()
}

impl Field for Check {
    fn describe(column: &mut ColumnSpec) {
        column.kind = Kind::Check;
    }

    fn from_value(value: &Value) -> Option<Self> {
        value.as_bool().map(Self::that)
    }

    fn to_value(&self) -> Value {
        self.passed.into()
    }

    fn cure(&self) -> Option<&Text> {
        self.cure.as_ref()
    }

    fn failure(&self) -> Option<&Failure> {
        (!self.passed && self.failure != Failure::default()).then_some(&self.failure)
    }
}

/// The words of `C` as the manifest lists them.
pub fn choices<C: Choice>() -> Vec<ChoiceSpec> {
    let spec = |choice: &C| ChoiceSpec {
        key: choice.key().to_owned(),
        label: Localized::english(choice.label()),
        text_id: choice.text_id(),
        ..ChoiceSpec::default()
    };
    C::ALL.iter().map(spec).collect()
}

impl<C: Choice> Field for C {
    fn describe(column: &mut ColumnSpec) {
        column.kind = Kind::Choice;
        column.choices = choices::<C>();
    }

    fn from_value(value: &Value) -> Option<Self> {
        C::from_key(value.as_text()?)
    }

    fn to_value(&self) -> Value {
        (*self).into()
    }
}

/// Several choices in one result cell; none is a blank.
impl<C: Choice> Field for Vec<C> {
    fn describe(column: &mut ColumnSpec) {
        C::describe(column);
        column.kind = Kind::Choices;
        column.required = false;
    }

    fn from_value(value: &Value) -> Option<Self> {
        value.as_text().map_or(Some(Vec::new()), |keys| keys.split(", ").map(C::from_key).collect())
    }

    fn to_value(&self) -> Value {
        let keys: Vec<_> = self.iter().map(|choice| choice.key()).collect();
        if keys.is_empty() { Value::Blank } else { keys.join(", ").into() }
    }
}

/// A cell that may be blank.
impl<F: Field> Field for Option<F> {
    fn describe(column: &mut ColumnSpec) {
        F::describe(column);
        column.required = false;
    }

    fn from_value(value: &Value) -> Option<Self> {
        if value.is_blank() { Some(None) } else { F::from_value(value).map(Some) }
    }

    fn to_value(&self) -> Value {
        self.as_ref().map_or(Value::Blank, F::to_value)
    }

    fn cure(&self) -> Option<&Text> {
        self.as_ref()?.cure()
    }

    fn failure(&self) -> Option<&Failure> {
        self.as_ref()?.failure()
    }
}
