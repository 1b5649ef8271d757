//! Walks through the different runs of an algorithm that has ties.

/// The answers given to the ties of one run. Ties beyond those recorded take their first option.
#[derive(Clone, Debug, Default)]
pub struct TieBreaks {
    /// (option taken, options offered) at each tie so far.
    made: Vec<(usize, usize)>,
    position: usize,
}

impl TieBreaks {
    /// Chooses among `options`, counted from 0.
    pub fn pick(&mut self, options: usize) -> usize {
        if options < 2 {
            return 0;
        }
        if self.position == self.made.len() {
            self.made.push((0, options));
        }
        self.position += 1;
        self.made[self.position - 1].0
    }

    /// Moves to the next run, like an odometer; false after the last.
    fn advance(&mut self) -> bool {
        self.position = 0;
        while let Some((taken, options)) = self.made.pop() {
            if taken + 1 < options {
                self.made.push((taken + 1, options));
                return true;
            }
        }
        false
    }
}

/// The result of every run, lazily.
pub fn every_run<T>(mut run: impl FnMut(&mut TieBreaks) -> T) -> impl Iterator<Item = T> {
    let mut choices = TieBreaks::default();
    let mut more = true;
    std::iter::from_fn(move || {
        more.then(|| {
            let result = run(&mut choices);
            more = choices.advance();
            result
        })
    })
}
