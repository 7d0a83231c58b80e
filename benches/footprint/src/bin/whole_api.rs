//! Calls the whole blocking `no_std` API on every chip, with inputs unknown at compile time.
//! It is linked with `forbid-panic` and never run.
#![no_std]
#![no_main]

use core::cell::RefCell;
use core::fmt::{Display, Write};
use core::hint::black_box;

use embedded_hal::digital::{ErrorKind, ErrorType, OutputPin};
use embedded_hal::pwm::SetDutyCycle;
use footprint::Bus;
use smart_leds_trait::{RGB8, SmartLedsWrite};
use sn3236::chip::{HasBlanking, HasCurrentFormula, HasCurrentScale, HasFrequency};
use sn3236::current::RExt;
use sn3236::effects::{Breath, Fade};
use sn3236::rgb::{Curve, Layout, Pixels, Strip};
use sn3236::{Chip, Driver, ShutdownPin, gamma, pwm};

/// A value of any type, about which the optimiser knows nothing.
fn any<T>() -> T {
    // SAFETY: the program is never run.
    unsafe { black_box(core::ptr::dangling::<T>()).read() }
}

fn keep<T>(value: T) {
    black_box(value);
}

fn keep_and_print<T, E: Display>(result: Result<T, E>) {
    match result {
        Ok(value) => keep(value),
        Err(error) => keep(write!(Console, "{error}")),
    }
}

struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        keep(text);
        any()
    }
}

struct Pin;

impl ErrorType for Pin {
    type Error = ErrorKind;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        any()
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        any()
    }
}

/// Each call starts from a driver in an unknown state.
fn leds<'a, C: Chip, SDB>() -> &'a mut Driver<C, Bus, SDB> {
    any()
}

fn driver<C: Chip>(new: Driver<C, Bus>) {
    keep(
        new.with_latch(any())
            .with_max_burst(any())
            .with_shutdown_pin(Pin),
    );
    keep((
        any::<Driver<C, Bus>>().release(),
        any::<Driver<C, Bus, Pin>>().release(),
    ));
    keep(C::address_of(any()));

    let leds = leds::<C, Pin>;
    keep_and_print(leds().set_pwm(any(), any()));
    keep((
        leds().pwm(any()),
        leds().set_enabled(any(), any()),
        leds().enabled(any()),
    ));
    leds().set_frame(any());
    leds().fill(any());
    leds().set_software_shutdown(any());
    leds().invalidate();
    keep_and_print(leds().set_address(any()));
    keep((
        leds().address(),
        leds().bus_mut(),
        leds().hardware_shutdown(),
    ));
    keep((
        leds().frame(),
        leds().frame_mut(),
        leds().software_shutdown(),
        leds().needs_flush(),
    ));
    keep((
        leds().enter_hardware_shutdown(),
        leds().leave_hardware_shutdown(),
    ));

    bus_calls::<C, Pin>();
    bus_calls::<C, sn3236::NoPin>();
    rgb::<C>();
}

fn bus_calls<C: Chip, SDB: ShutdownPin>() {
    keep_and_print(leds::<C, SDB>().flush());
    keep((leds::<C, SDB>().preload(), leds::<C, SDB>().reset()));
    let via = || any::<&mut Driver<C, (), SDB>>().via::<Bus>(any());
    keep((via().flush(), via().preload(), via().reset()));

    keep(pwm::Channel::new(
        any::<&RefCell<Driver<C, Bus, SDB>>>(),
        any(),
    ));
    let channel = any::<&mut pwm::Channel<C, Bus, SDB>>;
    keep_and_print(channel().set_duty_cycle(any()));
    keep((
        channel().max_duty_cycle(),
        channel().set_duty_cycle_fraction(any(), any()),
    ));
    keep(channel().set_duty_cycle_percent(any()));
    keep((
        channel().set_duty_cycle_fully_on(),
        channel().set_duty_cycle_fully_off(),
    ));
}

fn rgb<C: Chip>() {
    keep_and_print(Layout::<C>::consecutive(any(), any(), any()));
    keep(Layout::<C>::custom(any()));
    keep(Pixels::<C, Bus>::new(any(), any()));
    keep(any::<Pixels<C, Bus>>().release());

    let colours = || core::iter::from_fn(any::<Option<RGB8>>);
    let pixels = any::<&mut Pixels<C, Bus>>;
    pixels().set_brightness(any());
    pixels().set_white_balance(any());
    pixels().set_curve(any());
    pixels().set_keep_lit(any());
    pixels().draw(colours());
    keep((pixels().driver(), pixels().driver_mut()));
    keep(pixels().write(colours()));
    keep_and_print(pixels().set_pixel(any(), any::<RGB8>()));
    keep(pixels().pixel_count());
    let lent = || any::<&mut Pixels<C, ()>>().via::<Bus>(any());
    keep((pixels().flush(), lent().flush(), lent().write(colours())));

    keep(Strip::<C, Bus, 3>::new(any()).release());
    let strip = any::<&mut Strip<C, Bus, 3>>;
    keep((strip().parts(), strip().parts_mut(), strip().drivers_mut()));
    strip().draw(colours());
    keep(strip().write(colours()));
    keep((
        strip().set_pixel(any(), any::<RGB8>()),
        strip().pixel_count(),
    ));
    let lent = || any::<&mut Strip<C, (), 3>>().via::<Bus>(any());
    keep((strip().flush(), lent().flush(), lent().write(colours())));
}

fn scales_and_blanking<C: HasCurrentScale + HasBlanking>() {
    let leds = leds::<C, Pin>;
    leds().set_blanked(any());
    leds().fill_current(any());
    leds().lower_current_to(any());
    leds().limit_current(any());
    keep(leds().current_limit().divisor());
    keep(leds().set_intensity(any(), any()));
    keep((
        leds().blanked(),
        leds().set_current(any(), any()),
        leds().current(any()),
    ));
}

fn frequency<C: HasFrequency + HasCurrentScale + HasBlanking>() {
    scales_and_blanking::<C>();
    leds::<C, Pin>().set_frequency(any());
    keep(leds::<C, Pin>().frequency());
}

fn current<C: HasCurrentFormula>() {
    let (r_ext, leds) = (any::<RExt<C>>, leds::<C, Pin>);
    keep_and_print(RExt::<C>::from_ohms(any()));
    keep((
        RExt::<C>::for_imax_ua(any()),
        r_ext().ohms(),
        r_ext().imax_ua(),
    ));
    keep((r_ext().average_ua(leds()), r_ext().peak_ua(leds())));
    r_ext().scale_to_budget(leds(), any());
    r_ext().scale_together::<Bus, Pin, 0>([], []);
    r_ext().scale_together([leds(), leds(), leds()], any());
}

fn current_with_scales<C: HasCurrentFormula + HasCurrentScale>() {
    current::<C>();
    keep(any::<RExt<C>>().highest_scale(any(), any()));
}

fn curves_and_effects() {
    keep((gamma::perceptual(any()), Curve::LINEAR, Curve::PERCEPTUAL));
    keep(gamma::perceptual_fine(any()));
    keep_and_print(Curve::from_table(any()));

    keep((
        Fade::new(any(), any(), any()),
        Breath::new(any(), any(), any(), any()),
    ));
    keep(any::<Breath>().with_levels(any(), any()).with_offset(any()));
    let (fade, breath) = (any::<&mut Fade>, any::<&mut Breath>);
    keep((fade().level(any()), fade().next_change_in(any())));
    keep((breath().level(any()), breath().next_change_in(any())));
    keep((fade().started_at(any()), breath().started_at(any())));
    keep(breath().level_ahead(any(), any()));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    use sn3236::chip;
    loop {
        driver(sn3236::Sn3236::new(Bus, any()));
        driver(sn3236::Htr3236::new(Bus, any()));
        driver(sn3236::Htr3218::new(Bus, any()));
        driver(sn3236::Htr3212::new(Bus, any()));
        driver(sn3236::Aip33236::new(Bus, any()));
        driver(sn3236::Is31fl3235::new(Bus, any()));
        driver(sn3236::Is31fl3235a::new(Bus, any()));
        driver(sn3236::Is31fl3236::new(Bus, any()));
        driver(sn3236::Is31fl3236a::new(Bus, any()));
        driver(sn3236::Is31fl3218::new(Bus));
        driver(sn3236::Sn3218a::new(Bus));
        driver(sn3236::Sn3112_09::new(Bus));
        driver(sn3236::Sn3112_12::new(Bus));

        scales_and_blanking::<chip::Sn3236>();
        scales_and_blanking::<chip::Is31fl3235>();
        scales_and_blanking::<chip::Is31fl3236>();
        frequency::<chip::Htr3236>();
        frequency::<chip::Htr3218>();
        frequency::<chip::Htr3212>();
        frequency::<chip::Aip33236>();
        frequency::<chip::Is31fl3235a>();
        frequency::<chip::Is31fl3236a>();

        current_with_scales::<chip::Sn3236>();
        current_with_scales::<chip::Htr3236>();
        current_with_scales::<chip::Aip33236>();
        current_with_scales::<chip::Is31fl3235a>();
        current_with_scales::<chip::Is31fl3236>();
        current_with_scales::<chip::Is31fl3236a>();
        current::<chip::Is31fl3218>();
        current::<chip::Sn3218a>();
        current::<chip::Sn3112_09>();

        curves_and_effects();
    }
}
