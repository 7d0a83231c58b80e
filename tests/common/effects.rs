//! The levels of a fade and of a breath, as lines drawn in 64-bit arithmetic.

pub fn line(from: u8, to: u8, duration: u32, elapsed: u64) -> u8 {
    if elapsed >= duration.into() {
        return to;
    }
    let rise = i64::from(to) - i64::from(from);
    (i64::from(from) + rise * elapsed as i64 / i64::from(duration)) as u8
}

pub fn breath_line(durations: [u32; 4], low: u8, high: u8, elapsed: u64) -> u8 {
    let period = durations.into_iter().map(u64::from).sum();
    let mut time = elapsed.checked_rem(period).unwrap_or(0);
    let levels = [(low, high), (high, high), (high, low), (low, low)];
    for ((from, to), duration) in levels.into_iter().zip(durations) {
        if time < duration.into() {
            return line(from, to, duration, time);
        }
        time -= u64::from(duration);
    }
    low
}
