package input

import (
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// Model identifies a product: by its vendor and product ids, or else by its
// GUID. With a serial it is one piece of that product. Models are comparable, and
// the zero Model is an unknown one.
type Model struct {
	guid   mapping.GUID // holds nothing else, if it holds a vendor
	serial string
}

// NewModel returns the model with a USB vendor and product id.
func NewModel(vendor, product uint16) Model {
	if vendor == 0 && product == 0 {
		return Model{}
	}
	return Model{guid: mapping.NewGUID(vendor, product, 0)}
}

func modelOf(guid mapping.GUID) Model {
	if guid.Vendor() != 0 {
		return NewModel(guid.Vendor(), guid.Product())
	}
	return Model{guid: guid}
}

// WithSerial returns the one device of a model that has a serial. With "" it
// returns the whole model.
func (m Model) WithSerial(serial string) Model {
	if m.guid != (mapping.GUID{}) {
		m.serial = serial
	}
	return m
}

// Includes reports whether every device of another model is one of m. The zero
// Model includes all.
func (m Model) Includes(other Model) bool {
	return m == Model{} || m == other || m == other.WithSerial("")
}

// ParseModel reads "vendor:product" in hexadecimal, as in "046d:c24f", or a GUID.
// A serial may follow after a slash, with %XX for a byte that is no letter or digit.
func ParseModel(text string) (Model, error) {
	product, escaped, _ := strings.Cut(text, "/")
	m, err := parseProduct(strings.TrimSpace(product))
	if err != nil {
		return Model{}, err
	}
	pieces := strings.Split(strings.TrimSpace(escaped), "%")
	for i, piece := range pieces[1:] {
		b, err := hex.DecodeString(piece[:min(len(piece), 2)])
		if err != nil || len(b) == 0 {
			return Model{}, fmt.Errorf("%.60q is no serial: want two hexadecimal digits after each %%", escaped)
		}
		pieces[i+1] = string(b) + piece[2:]
	}
	return m.WithSerial(strings.Join(pieces, "")), nil
}

func parseProduct(text string) (Model, error) {
	if guid, err := mapping.ParseGUID(text); err == nil {
		return modelOf(guid), nil
	}
	first, second, _ := strings.Cut(text, ":")
	vendor, vendorErr := strconv.ParseUint(strings.TrimSpace(first), 16, 16)
	product, productErr := strconv.ParseUint(strings.TrimSpace(second), 16, 16)
	if vendorErr != nil || productErr != nil {
		return Model{}, fmt.Errorf("%.60q is no model: want vendor:product, as in 046d:c24f, or a GUID", text)
	}
	return NewModel(uint16(vendor), uint16(product)), nil
}

// String returns the form that [ParseModel] reads.
func (m Model) String() string {
	text := fmt.Appendf(nil, "%04x:%04x", m.guid.Vendor(), m.guid.Product())
	if m.guid.Vendor() == 0 {
		text = []byte(m.guid.String())
	}
	if m.serial != "" {
		text = append(text, '/')
	}
	for _, b := range []byte(m.serial) {
		if b < utf8.RuneSelf && (unicode.IsLetter(rune(b)) || unicode.IsDigit(rune(b)) || b == ':') {
			text = append(text, b)
		} else {
			text = fmt.Appendf(text, "%%%02X", b)
		}
	}
	return string(text)
}
