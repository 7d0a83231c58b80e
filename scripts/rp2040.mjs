// An emulated RP2040, for the firmware tests and the benchmark. Run install-emulators first.
import { readFileSync } from 'node:fs';
import { ConsoleLogger, LogLevel, Simulator } from '../.tools/node_modules/rp2040js/dist/esm/index.js';

export { GPIOPinState } from '../.tools/node_modules/rp2040js/dist/esm/index.js';

const FLASH = 0x10000000;
const VECTOR_TABLE = 0x10000100; // After the second-stage bootloader, which is skipped.

/** Loads a flat binary that starts at `origin`. `step` runs one instruction and returns its cycles. */
export function boot(path, origin = FLASH) {
  const { rp2040: mcu, clock } = new Simulator();
  mcu.logger = new ConsoleLogger(LogLevel.Error, true);
  const rom = readFileSync(new URL('../.tools/rp2040-bootrom.bin', import.meta.url));
  mcu.loadBootrom(new Uint32Array(Uint8Array.from(rom).buffer));
  mcu.flash.set(readFileSync(path), origin - FLASH);
  mcu.core.VTOR = VECTOR_TABLE;
  mcu.core.SP = mcu.readUint32(VECTOR_TABLE);
  mcu.core.PC = mcu.readUint32(VECTOR_TABLE + 4) & ~1;

  function step(nanosPerCycle = 8) {
    if (mcu.core.waiting) {
      if (!clock.nextAlarm) throw new Error('the core sleeps and nothing will wake it');
      clock.tick(clock.nanosToNextAlarm);
      return 0;
    }
    const cycles = mcu.core.executeInstruction();
    clock.tick(cycles * nanosPerCycle);
    return cycles;
  }
  return { mcu, clock, step };
}
