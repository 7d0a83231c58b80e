/* An RP2040 without its second-stage bootloader: these programs run only in the emulator. */
MEMORY {
    FLASH : ORIGIN = 0x10000100, LENGTH = 1024K
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}
