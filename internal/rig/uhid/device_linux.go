package uhid

import (
	"bytes"
	"encoding/binary"
	"errors"
	"os"
	"slices"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// The kinds of message of linux/uhid.h.
const (
	getReport      = 9
	getReportReply = 10
	create2        = 11
	input2         = 12
)

const maxData = 4096

// creation is struct uhid_create2_req.
type creation struct {
	Name                              [128]byte
	Phys, Uniq                        [64]byte
	DescriptorSize, Bus               uint16
	Vendor, Product, Version, Country uint32
	Descriptor                        [maxData]byte
}

// A device is a HID device that answers the kernel's requests for feature reports.
type device struct {
	tb       testing.TB
	file     *os.File // nil once unplugged
	answered chan error
}

// plug returns once a driver has taken the device.
func plug(tb testing.TB, c *creation, features map[byte][]byte) *device {
	tb.Helper()
	file, err := os.OpenFile("/dev/uhid", os.O_RDWR, 0)
	if err != nil {
		tb.Fatalf("%v (is the test inside kernel.Run?)", err)
	}
	announcements, err := listen()
	if err != nil {
		tb.Fatal(err)
	}
	defer func() { _ = announcements.Close() }() // nothing was written
	d := &device{tb, file, make(chan error, 1)}
	go func() { d.answered <- answer(file, features) }()
	tb.Cleanup(d.Unplug)
	body, err := binary.Append(nil, binary.NativeEndian, c)
	if err = errors.Join(err, send(file, create2, body)); err != nil {
		tb.Fatal(err)
	}
	if err := awaitDriver(announcements); err != nil {
		tb.Fatalf("no driver of the kernel's took the device: %v", err)
	}
	return d
}

// listen opens the socket on which the kernel announces its devices.
func listen() (*os.File, error) {
	fd, err := unix.Socket(unix.AF_NETLINK, unix.SOCK_DGRAM|unix.SOCK_NONBLOCK|unix.SOCK_CLOEXEC, unix.NETLINK_KOBJECT_UEVENT)
	if err != nil {
		return nil, err
	}
	socket := os.NewFile(uintptr(fd), "uevents")
	return socket, errors.Join(
		unix.Bind(fd, &unix.SockaddrNetlink{Family: unix.AF_NETLINK, Groups: 1}),
		socket.SetReadDeadline(time.Now().Add(time.Minute)),
	)
}

// awaitDriver waits until a driver has made all that it makes, and takes reports.
func awaitDriver(announcements *os.File) error {
	for message := make([]byte, maxData); !bytes.HasPrefix(message, []byte("bind@")); {
		if _, err := announcements.Read(message); err != nil {
			return err
		}
	}
	return nil
}

func send(file *os.File, kind uint32, body []byte) error {
	_, err := file.Write(append(binary.NativeEndian.AppendUint32(nil, kind), body...))
	return err
}

// withSize puts a report's length in front of it.
func withSize(report []byte) []byte {
	return append(binary.NativeEndian.AppendUint16(nil, uint16(len(report))), report...)
}

// answer runs until the file is closed.
func answer(file *os.File, features map[byte][]byte) error {
	message := make([]byte, 2*maxData)
	for {
		_, err := file.Read(message)
		if id, number := message[4:8], message[8]; err == nil && binary.NativeEndian.Uint32(message) == getReport {
			noError := []byte{0, 0}
			err = send(file, getReportReply, slices.Concat(id, noError, withSize(features[number])))
		}
		if errors.Is(err, os.ErrClosed) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// report sends an input report. The driver has taken it when this returns.
func (d *device) report(data []byte) {
	d.tb.Helper()
	if err := send(d.file, input2, withSize(data)); err != nil {
		d.tb.Fatal(err)
	}
}

// Unplug removes the device.
func (d *device) Unplug() {
	d.tb.Helper()
	if d.file == nil {
		return
	}
	err := d.file.Close()
	d.file = nil
	if err := errors.Join(err, <-d.answered); err != nil {
		d.tb.Error(err)
	}
}
