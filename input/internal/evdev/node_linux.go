package evdev

import (
	"runtime"
	"unsafe"

	"golang.org/x/sys/unix"
)

// open returns nil if the file is missing or forbidden.
func open(path string) *node {
	fd, err := unix.Open(path, unix.O_RDONLY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	n := &node{fd: fd}
	runtime.SetFinalizer(n, (*node).close) // a game may drop a hub without closing it
	return n
}

// close does not wait, though the kernel takes milliseconds to let go of a reader.
func (n *node) close() {
	runtime.SetFinalizer(n, nil)
	go func(fd int) { _ = unix.Close(fd) }(n.fd) // nothing was written
	n.fd = -1
}

func (d *Device) readable() bool { return unix.Access(d.Node, unix.R_OK) == nil }

func (n *node) read(into []byte) (count int, present bool) {
	count, err := unix.Read(n.fd, into)
	return max(count, 0), err == nil || err == unix.EAGAIN || err == unix.EINTR
}

// get makes one of the requests that fill a struct.
func (n *node) get(number int, into unsafe.Pointer, size uintptr) bool {
	const sizeAt, readsAndKind = 16, unix.RTC_RD_TIME&0xe0000000 | 'E'<<8 // the bits for "reads" differ by processor
	_, _, errno := unix.Syscall(unix.SYS_IOCTL, uintptr(n.fd), readsAndKind|size<<sizeAt|uintptr(number), uintptr(into))
	runtime.KeepAlive(n)
	return errno == 0
}
