package uinput

import (
	"fmt"
	"os"
	"unsafe"

	"golang.org/x/sys/unix"
)

// The requests of linux/uinput.h, as a 64-bit kernel numbers them.
const (
	uiDevCreate     = 0x5501
	uiDevSetup      = 0x405c5503
	uiAbsSetup      = 0x401c5504
	uiSetEvBit      = 0x40045564
	uiSetKeyBit     = 0x40045565
	uiSetRelBit     = 0x40045566
	uiSetFFBit      = 0x4004556b
	uiSetPropBit    = 0x4004556e
	uiGetSysname    = 0x8040552c
	uiBeginFFUpload = 0xc06855c8
	uiEndFFUpload   = 0x406855c9
	uiBeginFFErase  = 0xc00c55ca
	uiEndFFErase    = 0x400c55cb
)

const (
	evUinput   = 0x0101 // an event type: the kernel asks something of the device
	uiFFUpload = 1
	uiFFErase  = 2
	ffRumble   = 0x50
	maxEffects = 16
)

// event is struct input_event.
type event struct {
	_          [2]int64 // the time, which the kernel sets
	Type, Code uint16
	Value      int32
}

// deviceSetup is struct uinput_setup.
type deviceSetup struct {
	Bus, Vendor, Product, Version uint16
	Name                          [80]byte
	Effects                       uint32
}

// absSetup is struct uinput_abs_setup.
type absSetup struct {
	Code            Abs
	Value, Min, Max int32
	_               [3]int32 // fuzz, flat and resolution
}

// effect is struct ff_effect, with its union read as a rumble.
type effect struct {
	Type, ID     uint16
	_            [3]uint16 // direction and trigger
	Milliseconds uint16
	_            [2]uint16 // delay and padding
	Strong, Weak uint16
	_            [28]byte
}

// upload is struct uinput_ff_upload.
type upload struct {
	Request, Result int32
	Effect, Old     effect
}

// erase is struct uinput_ff_erase.
type erase struct {
	Request, Result, Effect int32
}

// ioctlValue makes a request whose argument is a number.
func ioctlValue(file *os.File, request uint, value int) error {
	return control(file, request, func(fd uintptr) error {
		return unix.IoctlSetInt(int(fd), request, value)
	})
}

// ioctlStruct makes a request whose argument is a struct.
func ioctlStruct[T any](file *os.File, request uint, arg *T) error {
	return control(file, request, func(fd uintptr) error {
		if _, _, errno := unix.Syscall(unix.SYS_IOCTL, fd, uintptr(request), uintptr(unsafe.Pointer(arg))); errno != 0 {
			return errno
		}
		return nil
	})
}

// control avoids File.Fd, after which Close would no longer interrupt a Read.
func control(file *os.File, request uint, call func(fd uintptr) error) error {
	conn, err := file.SyscallConn()
	if err != nil {
		return err
	}
	if closed := conn.Control(func(fd uintptr) { err = call(fd) }); closed != nil {
		return os.ErrClosed
	}
	if err != nil {
		return fmt.Errorf("ioctl %#x: %w", request, err)
	}
	return nil
}
