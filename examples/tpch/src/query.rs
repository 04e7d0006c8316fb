//! The query itself. Each thread totals its row groups, and the totals merge in any order.

use crate::items::{Amount, Batch, LineItems};
use anyhow::Result;
use dec_types::ExactSum;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::Path;

/// 1998-09-02, in days since 1970.
const LAST_SHIP_DATE: i32 = 10_471;

/// The totals for each return flag and line status.
pub type Groups = BTreeMap<[Option<char>; 2], Totals>;

/// As in SQL, each sum leaves out the rows in which it would meet a null.
#[derive(Default)]
pub struct Totals {
    pub quantity: ExactSum,
    pub price: ExactSum,
    pub discounted: ExactSum,
    pub charge: ExactSum,
    pub discount: ExactSum,
    pub rows: i64,
}

impl Totals {
    fn add(&mut self, [quantity, price, discount, tax]: [Option<Amount>; 4]) -> Result<()> {
        self.rows += 1;
        self.quantity.extend(quantity);
        self.price.extend(price);
        self.discount.extend(discount);
        if let (Some(price), Some(discount)) = (price, discount) {
            // A product is not rounded, and neither is the sum that it joins.
            let discounted = price * Amount::ONE.checked_sub(discount)?;
            self.discounted += discounted;
            if let Some(tax) = tax {
                self.charge += discounted * Amount::ONE.checked_add(tax)?;
            }
        }
        Ok(())
    }

    fn merge(&mut self, other: Self) {
        self.quantity += other.quantity;
        self.price += other.price;
        self.discounted += other.discounted;
        self.charge += other.charge;
        self.discount += other.discount;
        self.rows += other.rows;
    }
}

/// Totals the line items in the file.
pub fn run(path: &Path) -> Result<Groups> {
    let items = LineItems::open(path)?;
    (0..items.row_groups())
        .into_par_iter()
        .try_fold(Groups::new, |mut groups, row_group| {
            items.scan(row_group, |batch| add_batch(&mut groups, &batch))?;
            Ok(groups)
        })
        .try_reduce(Groups::new, |mut groups, others| {
            others
                .into_iter()
                .for_each(|(key, totals)| groups.entry(key).or_default().merge(totals));
            Ok(groups)
        })
}

fn add_batch(groups: &mut Groups, batch: &Batch) -> Result<()> {
    for (row, date) in batch.ship_dates.iter().enumerate() {
        if date.is_some_and(|date| date <= LAST_SHIP_DATE) {
            let totals = groups.entry(batch.flags.each_ref().map(|flags| flags[row])).or_default();
            totals.add(batch.amounts.each_ref().map(|amounts| amounts[row]))?;
        }
    }
    Ok(())
}
