package actions

import (
	"encoding/binary"
	"slices"
)

// Seal returns body with the checksum that f expects after it.
func Seal(f *Frame, body []byte) []byte {
	return binary.LittleEndian.AppendUint16(slices.Clone(body), f.checksum(body))
}
