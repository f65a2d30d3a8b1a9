package mapping

import (
	"cmp"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"strings"
)

// GUID identifies a model of device, in SDL's layout. Most GUIDs hold a bus, a
// checksum of the name, and the vendor, product and version. Some hold the
// start of the device's name instead.
type GUID [16]byte

// Offsets of a GUID's little-endian 16-bit words. A word of zeros follows each
// of vendor and product.
const (
	busAt      = 0
	checksumAt = 2
	vendorAt   = 4
	productAt  = 8
	versionAt  = 12
	driverAt   = 14 // one byte
)

const (
	busUSB       = 0x03
	busVirtual   = 0xFF
	driverXInput = 'x'
)

// NewGUID returns the GUID of a USB device, with no checksum.
func NewGUID(vendor, product, version uint16) GUID {
	return GUID{}.with(busAt, busUSB).with(vendorAt, vendor).with(productAt, product).with(versionAt, version)
}

// ParseGUID reads 32 hexadecimal digits in either case.
func ParseGUID(s string) (GUID, error) {
	var g GUID
	if len(s) == hex.EncodedLen(len(g)) {
		if _, err := hex.Decode(g[:], []byte(s)); err == nil {
			return g, nil
		}
	}
	return GUID{}, fmt.Errorf("GUID %.40q is not 32 hexadecimal digits", s)
}

// String returns 32 hexadecimal digits in lower case.
func (g GUID) String() string { return hex.EncodeToString(g[:]) }

// Vendor returns the USB vendor id, or 0 if g does not hold one.
func (g GUID) Vendor() uint16 { return g.id(vendorAt) }

// Product returns the USB product id, or 0 if g does not hold one.
func (g GUID) Product() uint16 { return g.id(productAt) }

// Version returns the product's version, or 0 if g does not hold one.
func (g GUID) Version() uint16 { return g.id(versionAt) }

func (g GUID) id(at int) uint16 {
	if !g.hasIDs() {
		return 0
	}
	return g.word(at)
}

// hasBus tells a bus number from the first letters of a name.
func (g GUID) hasBus() bool {
	bus := g.word(busAt)
	return bus < ' ' || bus == busVirtual
}

func (g GUID) hasIDs() bool {
	return g.hasBus() && g.word(vendorAt+2) == 0 && g.word(productAt+2) == 0
}

// withChecksum leaves a GUID alone where those bytes are part of a name.
func (g GUID) withChecksum(sum uint16) GUID {
	if !g.hasBus() {
		return g
	}
	return g.with(checksumAt, sum)
}

// withoutVersion leaves a GUID alone unless vendor and product still tell its
// model from others.
func (g GUID) withoutVersion() GUID {
	if g.Vendor() == 0 || g.Product() == 0 {
		return g
	}
	return g.with(versionAt, 0)
}

// What a word in place of a line's GUID stands for. No device has these GUIDs.
var (
	anyXInput = GUID{driverAt: driverXInput}
	anyDevice = GUID{'d', 'e', 'f', 'a', 'u', 'l', 't'}

	guidWords = map[GUID]string{anyXInput: "xinput", anyDevice: "default"}
)

func parseLineGUID(text string) (GUID, error) {
	for g, word := range guidWords {
		if strings.EqualFold(text, word) {
			return g, nil
		}
	}
	return ParseGUID(text)
}

func formatLineGUID(g GUID) string { return cmp.Or(guidWords[g], g.String()) }

func (g GUID) isXInput() bool { return g.hasIDs() && g[driverAt] == driverXInput }

func (g GUID) word(at int) uint16 { return binary.LittleEndian.Uint16(g[at:]) }

func (g GUID) with(at int, word uint16) GUID {
	binary.LittleEndian.PutUint16(g[at:], word)
	return g
}
