// Package evdev asks Linux what Ebitengine and SDL keep to themselves about a
// pad: its hats and serial, its motion sensor and battery, and whether it is
// being unplugged. On other systems it finds no devices.
//
// Nothing here waits, and only what is done once for a connection allocates,
// or on demand, as reading the battery is.
package evdev
