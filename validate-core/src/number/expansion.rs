//! Any finite number as its decimal digits. Work on them is linear in their count, whatever the
//! exponent.

use std::cmp::Ordering;
use std::fmt::{self, Write};

use smallvec::SmallVec;

use super::exact::Storage;
use super::fixed::Fixed;
use super::spelling::Spelling;

/// `±0.digits × 10^point`, where the digits neither start nor end with a zero.
#[derive(Clone, Copy)]
pub(super) struct Expansion<'a> {
    negative: bool,
    /// Text has its digits in two runs, around the point.
    runs: [&'a [u8]; 2],
    pub(super) point: i128,
    /// How many digits were written after the point, trailing zeros included.
    pub(super) scale: i128,
}

/// Room to print a number that is not text. Only a long `BigDecimal` spills to the heap.
#[derive(Default)]
pub(super) struct DigitBuffer(SmallVec<[u8; 64]>);

impl Write for DigitBuffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.extend_from_slice(text.as_bytes());
        Ok(())
    }
}

impl<'a> Expansion<'a> {
    /// `None` for NaN and the infinities.
    pub(super) fn of(number: Storage<'a>, buffer: &'a mut DigitBuffer) -> Option<Self> {
        let printed = match number {
            Storage::Text(text) => return Spelling::scan(text.as_bytes()).map(Self::from),
            Storage::Fixed(Fixed { mantissa, scale }) => {
                write!(buffer, "{mantissa}e{}", -i128::from(scale))
            }
            Storage::Huge(integer) => write!(buffer, "{integer}"),
            Storage::F32(float) => write!(buffer, "{float:e}"),
            Storage::F64(float) => write!(buffer, "{float:e}"),
            #[cfg(feature = "bigdecimal")]
            Storage::Big(big) => {
                let (mantissa, scale) = big.as_bigint_and_scale();
                write!(buffer, "{mantissa}e{}", -i128::from(scale))
            }
        };
        printed.ok()?;
        Spelling::scan(&buffer.0).map(Self::from)
    }

    /// The value of each significant digit.
    pub(super) fn digits(&self) -> impl Iterator<Item = u8> {
        self.runs[0]
            .iter()
            .chain(self.runs[1])
            .map(|digit| digit - b'0')
    }

    /// The power of ten that the last significant digit stands for.
    pub(super) fn last_place(&self) -> i128 {
        self.point - (self.runs[0].len() + self.runs[1].len()) as i128
    }

    pub(super) fn is_zero(&self) -> bool {
        self.runs.iter().all(|run| run.is_empty())
    }

    pub(super) fn sign(&self) -> i8 {
        match (self.is_zero(), self.negative) {
            (true, _) => 0,
            (false, true) => -1,
            (false, false) => 1,
        }
    }

    pub(super) fn compare(&self, other: &Self) -> Ordering {
        self.sign().cmp(&other.sign()).then_with(|| {
            let magnitude = self
                .point
                .cmp(&other.point)
                .then_with(|| self.digits().cmp(other.digits()));
            if self.negative {
                magnitude.reverse()
            } else {
                magnitude
            }
        })
    }
}

impl<'a> From<Spelling<'a>> for Expansion<'a> {
    fn from(spelling: Spelling<'a>) -> Self {
        let (mut integer, mut fraction) =
            (without_leading_zeros(spelling.integer), spelling.fraction);
        if integer.is_empty() {
            fraction = without_leading_zeros(fraction);
        }
        let point = match integer.len() + fraction.len() {
            0 => 0,
            digits => digits as i128 - spelling.scale(),
        };
        fraction = without_trailing_zeros(fraction);
        if fraction.is_empty() {
            integer = without_trailing_zeros(integer);
        }
        Self {
            negative: spelling.negative,
            runs: [integer, fraction],
            point,
            scale: spelling.scale(),
        }
    }
}

fn without_leading_zeros(mut digits: &[u8]) -> &[u8] {
    while let [b'0', rest @ ..] = digits {
        digits = rest;
    }
    digits
}

fn without_trailing_zeros(mut digits: &[u8]) -> &[u8] {
    while let [rest @ .., b'0'] = digits {
        digits = rest;
    }
    digits
}
