//! A current limit beside the recipes: neither undoes the other.

use smart_leds::SmartLedsWrite;
use smart_leds::colors::WHITE;
use sn3236::CurrentScale::{Full, Half, Quarter, Third};
use sn3236::current::RExt;
use sn3236::{CurrentScale, Sn3236, chip};

use super::{SN3236, assert_lit_at, board, peak_ma, ring_without_limit};
use crate::firmware::current_budget::show_within_budget;
use crate::firmware::night_mode::set_night_mode;
use crate::firmware::{const_layout, different_chips, locked_bus, shared_sdb};

#[test]
fn a_ring_that_is_limited_to_300_ma_stays_there_with_night_mode_and_the_budget() {
    let r_ext = RExt::<chip::Sn3236>::from_ohms(3300).unwrap();
    let (bus, [chip]) = board([SN3236]);
    let mut ring = const_layout::new_ring(bus.clone());
    let limit = r_ext.highest_scale(36, 300_000).unwrap();
    ring.driver_mut().limit_current(limit);

    // By day the peak is 36 × 23 mA / 3, or 277 mA. 92 / 256 of that is just under 100 mA.
    for (night, scale, plain, budgeted) in
        [(true, Quarter, 52, 52), (false, Third, 255, 92)].repeat(2)
    {
        set_night_mode(&mut ring, night);
        ring.write([WHITE; 12]).unwrap();
        assert_eq!(chip.duties(), [plain; 36]);
        assert_lit_at(&chip, scale);

        ring.driver_mut().invalidate();
        bus.fail_at(50);
        assert!(show_within_budget(&mut ring, [WHITE; 12]).is_err());
        show_within_budget(&mut ring, [WHITE; 12]).unwrap();
        assert_eq!(chip.duties(), [budgeted; 36]);
        assert_lit_at(&chip, scale);
    }
    let peaks_ma = chip.take_pictures().into_iter().map(|leds| peak_ma(&leds));
    assert_eq!(peaks_ma.max(), Some(277));
}

#[test]
fn current_limit_shows_why_the_leds_stay_dim_after_the_budget_recipe() {
    let (mut ring, chip) = ring_without_limit();
    assert_eq!(ring.driver().current_limit(), Full);
    show_within_budget(&mut ring, [WHITE; 12]).unwrap();

    assert_eq!(ring.driver_mut().set_current(0, Full), Ok(()));
    ring.flush().unwrap();
    assert_lit_at(&chip, Half);
    assert_eq!(ring.driver().current_limit(), Half);
}

/// The highest scale that the setters can still give a channel.
fn highest_scale<I>(leds: &mut Sn3236<I>) -> CurrentScale {
    leds.fill_current(Full);
    leds.set_intensity(0, u16::MAX).unwrap();
    assert_eq!(leds.current(0), leds.current(35));
    leds.current(0).unwrap()
}

#[test]
fn no_setter_undoes_the_limit_of_a_recipe() {
    let (bus, _) = board([SN3236]);
    let (mut budgeted, _) = ring_without_limit();
    show_within_budget(&mut budgeted, [WHITE; 12]).unwrap();
    for mut ring in [budgeted, const_layout::new_ring(bus)] {
        assert_eq!(highest_scale(ring.driver_mut()), Half);
    }
    for mut ring in [
        locked_bus::new_ring_without_bus(),
        different_chips::new_ring_and_bar().0,
    ] {
        assert_eq!(highest_scale(ring.driver_mut()), Half);
    }
    for mut leds in shared_sdb::new_drivers() {
        assert_eq!(highest_scale(&mut leds), Quarter);
    }
}
