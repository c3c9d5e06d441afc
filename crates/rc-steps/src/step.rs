//! One step: its symbol, how its value is found, and its words.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Expr, Ident, Token, parenthesized};

use crate::formula::Formula;

pub struct Step {
    pub name: Ident,
    symbol: TokenStream,
    dimension: Ident,
    method: Method,
    label: Expr,
    /// Its source and its standing.
    marks: Vec<Expr>,
}

enum Method {
    /// With the variant of `UnitSystem` that an empirical formula needs.
    Formula(Formula, Option<&'static str>),
    Given(Expr),
    Numerical(Expr, Box<Expr>),
}

impl Step {
    pub fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let name: Ident = input.parse()?;
        let symbol = if input.parse::<Option<Token![as]>>()?.is_some() {
            input.parse::<TokenTree>()?.into()
        } else {
            let name = name.to_string();
            let symbol = name.split_once('_').map(|(base, rest)| format!("{base}_{}", rest.replace('_', ".")));
            let symbol = symbol.unwrap_or(name);
            quote!(#symbol)
        };
        input.parse::<Token![:]>()?;
        let dimension = input.parse()?;
        input.parse::<Token![=]>()?;
        let method = Method::parse(input)?;
        input.parse::<Token![,]>()?;
        let label = input.parse()?;
        let mut marks = Vec::new();
        while input.parse::<Option<Token![,]>>()?.is_some() {
            marks.push(input.parse()?);
        }
        Ok(Self { name, symbol, dimension, method, label, marks })
    }

    pub fn expand(&self, working: &Expr) -> TokenStream {
        let Self { symbol, dimension, label, marks, .. } = self;
        let caption = quote!(crate::assessment::Caption::new(#label)#(.with(#marks))*);
        let named =
            |value| quote!(crate::assessment::Term::of(crate::units::Dimension::#dimension, #value).named(#symbol));
        let term = Ident::new("term", Span::mixed_site());
        let stated = |value: &Expr, write: TokenStream| {
            let named = named(quote!(#value));
            quote!({
                let #term = #named;
                if #working.is_recording() { #working.#write } else { #term }
            })
        };
        match &self.method {
            Method::Given(value) => stated(value, quote!(write_given(#term, #caption))),
            Method::Numerical(value, uses) => stated(value, quote!(write_numerical(#term, #uses, #caption))),
            Method::Formula(formula, units) => {
                let fixed = units.map_or(quote!(None), |units| {
                    let units = Ident::new(units, Span::call_site());
                    quote!(Some(crate::units::UnitSystem::#units))
                });
                let (in_kgf, write) = (*units == Some("Kgf"), quote!(write_formula));
                formula.expand(working, &named(quote!(0.0)), in_kgf, &write, &quote!(#fixed, #caption))
            }
        }
    }
}

impl Method {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let word = input.cursor().ident().map(|(word, _)| word.to_string()).unwrap_or_default();
        if !["given", "numerical", "kgf", "si"].contains(&word.as_str()) {
            return Ok(Self::Formula(Formula::parse(input)?, None));
        }
        input.parse::<Ident>()?;
        let inside;
        parenthesized!(inside in input);
        Ok(match word.as_str() {
            "given" => Self::Given(inside.parse()?),
            "kgf" => Self::Formula(Formula::parse(&inside)?, Some("Kgf")),
            "si" => Self::Formula(Formula::parse(&inside)?, Some("Si")),
            _ => {
                let value = inside.parse()?;
                inside.parse::<Token![,]>()?;
                Self::Numerical(value, inside.parse()?)
            }
        })
    }
}
