package input

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// Model identifies a product: by its vendor and product ids, or else by its
// GUID. Models are comparable, and the zero Model is an unknown one.
type Model struct {
	guid mapping.GUID // holds nothing else, if it holds a vendor
}

// NewModel returns the model with a USB vendor and product id.
func NewModel(vendor, product uint16) Model {
	if vendor == 0 && product == 0 {
		return Model{}
	}
	return Model{mapping.NewGUID(vendor, product, 0)}
}

func modelOf(guid mapping.GUID) Model {
	if guid.Vendor() != 0 {
		return NewModel(guid.Vendor(), guid.Product())
	}
	return Model{guid}
}

// ParseModel reads "vendor:product" in hexadecimal, as in "046d:c24f", or a GUID.
func ParseModel(text string) (Model, error) {
	text = strings.TrimSpace(text)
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
	if m.guid.Vendor() == 0 {
		return m.guid.String()
	}
	return fmt.Sprintf("%04x:%04x", m.guid.Vendor(), m.guid.Product())
}
