// Package uhid plugs HID devices into a real Linux kernel, for tests that run
// inside package kernel's machine. It plays their side of the cable, and the
// kernel's own drivers make the input devices and the battery. On other systems
// the package is empty.
package uhid
