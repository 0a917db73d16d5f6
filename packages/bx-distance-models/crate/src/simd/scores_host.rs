use core::array::from_fn;
use core::ops::{Add, Sub};

#[derive(Clone, Copy)]
pub struct Scores([i32; 4]);

impl Scores {
    pub const LANES: usize = 4;

    pub fn splat(score: i32) -> Scores {
        Scores([score; 4])
    }

    pub fn load(scores: &[i32; 4]) -> Scores {
        Scores(*scores)
    }

    pub fn store(self, scores: &mut [i32; 4]) {
        *scores = self.0;
    }

    pub fn max(self, other: Scores) -> Scores {
        Scores(from_fn(|lane| self.0[lane].max(other.0[lane])))
    }

    pub fn above(self, other: Scores) -> u8 {
        (0..4).map(|lane| u8::from(self.0[lane] > other.0[lane]) << lane).sum()
    }

    pub fn equals(self, other: Scores) -> u8 {
        (0..4).map(|lane| u8::from(self.0[lane] == other.0[lane]) << lane).sum()
    }

    pub fn after(self, previous: Scores) -> Scores {
        Scores([previous.0[3], self.0[0], self.0[1], self.0[2]])
    }

    pub fn running_max(self) -> Scores {
        Scores(from_fn(|lane| self.0[..=lane].iter().copied().fold(i32::MIN, i32::max)))
    }

    pub fn spread_last(self) -> Scores {
        Scores::splat(self.last())
    }

    pub fn last(self) -> i32 {
        self.0[3]
    }
}

impl Add for Scores {
    type Output = Scores;
    fn add(self, other: Scores) -> Scores {
        Scores(from_fn(|lane| self.0[lane] + other.0[lane]))
    }
}

impl Sub for Scores {
    type Output = Scores;
    fn sub(self, other: Scores) -> Scores {
        Scores(from_fn(|lane| self.0[lane] - other.0[lane]))
    }
}
