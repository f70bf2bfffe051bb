//! The field `about`, which says what a file was made from.
//!
//! The libraries' types know nothing of it, and `#[serde(flatten)]` would turn a RON struct into a
//! map. So it is added to a struct while that is serialized.

use serde::ser::{Error, Impossible, SerializeStruct};
use serde::{Serialize, Serializer};

/// The struct `value`, with the field `about` after its field `version`.
pub(super) struct WithAbout<'a, T, A> {
    pub(super) value: &'a T,
    pub(super) about: Option<A>,
}

impl<T: Serialize, A: Serialize> Serialize for WithAbout<'_, T, A> {
    fn serialize<S: Serializer>(&self, inner: S) -> Result<S::Ok, S::Error> {
        match &self.about {
            Some(about) => self.value.serialize(Adding { inner, about }),
            None => self.value.serialize(inner),
        }
    }
}

struct Adding<'a, S, A> {
    inner: S,
    about: &'a A,
}

impl<S: SerializeStruct, A: Serialize> SerializeStruct for Adding<'_, S, A> {
    type Ok = S::Ok;
    type Error = S::Error;

    fn serialize_field<T>(&mut self, key: &'static str, value: &T) -> Result<(), S::Error>
    where
        T: Serialize + ?Sized,
    {
        self.inner.serialize_field(key, value)?;
        if key == "version" { self.inner.serialize_field("about", self.about) } else { Ok(()) }
    }

    fn end(self) -> Result<S::Ok, S::Error> {
        self.inner.end()
    }
}

/// The methods of a serializer for what is not a struct.
macro_rules! refuse {
    ($($method:ident $(<$T:ident>)? ($($argument:ty),*) -> $result:ident;)*) => {$(
        fn $method $(<$T: Serialize + ?Sized>)? (self, $(_: $argument),*) -> Result<Self::$result, S::Error> {
            Err(Error::custom("only a struct can have the field `about`"))
        }
    )*};
}

type Name = &'static str;

impl<'a, S: Serializer, A: Serialize> Serializer for Adding<'a, S, A> {
    type Ok = S::Ok;
    type Error = S::Error;
    type SerializeStruct = Adding<'a, S::SerializeStruct, A>;
    type SerializeSeq = Impossible<S::Ok, S::Error>;
    type SerializeTuple = Self::SerializeSeq;
    type SerializeTupleStruct = Self::SerializeSeq;
    type SerializeTupleVariant = Self::SerializeSeq;
    type SerializeMap = Self::SerializeSeq;
    type SerializeStructVariant = Self::SerializeSeq;

    fn serialize_struct(
        self,
        name: Name,
        fields: usize,
    ) -> Result<Self::SerializeStruct, S::Error> {
        Ok(Adding { inner: self.inner.serialize_struct(name, fields + 1)?, about: self.about })
    }

    refuse! {
        serialize_bool(bool) -> Ok; serialize_char(char) -> Ok; serialize_str(&str) -> Ok;
        serialize_i8(i8) -> Ok; serialize_i16(i16) -> Ok; serialize_i32(i32) -> Ok;
        serialize_u8(u8) -> Ok; serialize_u16(u16) -> Ok; serialize_u32(u32) -> Ok;
        serialize_i64(i64) -> Ok; serialize_u64(u64) -> Ok; serialize_bytes(&[u8]) -> Ok;
        serialize_f32(f32) -> Ok; serialize_f64(f64) -> Ok;
        serialize_none() -> Ok; serialize_some<T>(&T) -> Ok; serialize_unit() -> Ok;
        serialize_unit_struct(Name) -> Ok; serialize_unit_variant(Name, u32, Name) -> Ok;
        serialize_newtype_struct<T>(Name, &T) -> Ok;
        serialize_newtype_variant<T>(Name, u32, Name, &T) -> Ok;
        serialize_seq(Option<usize>) -> SerializeSeq; serialize_map(Option<usize>) -> SerializeMap;
        serialize_tuple(usize) -> SerializeTuple;
        serialize_tuple_struct(Name, usize) -> SerializeTupleStruct;
        serialize_tuple_variant(Name, u32, Name, usize) -> SerializeTupleVariant;
        serialize_struct_variant(Name, u32, Name, usize) -> SerializeStructVariant;
    }
}
