package steam

import (
	"structs"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

func underWine() bool {
	return windows.NewLazySystemDLL("ntdll.dll").NewProc("wine_get_version").Find() == nil
}

// capabilities is what XInputGetCapabilitiesEx fills. No header of Windows has it.
type capabilities struct {
	_                     structs.HostLayout
	_                     [20]byte // XINPUT_CAPABILITIES
	vendor, product, _, _ uint16
	slot                  uint32 // where Steam answers in XInput's place
}

// XInputSlot returns the slot of the virtual pad that is XInput's user index,
// and whether any pad is.
func XInputSlot(index int) (slot int, connected bool) {
	const getCapabilitiesEx = 108 // it has no name
	lib, err := windows.LoadLibraryEx("xinput1_4.dll", 0, windows.LOAD_LIBRARY_SEARCH_SYSTEM32)
	if err != nil {
		return NoSlot, false
	}
	defer func() { _ = windows.FreeLibrary(lib) }() // which fails only for a wrong handle
	function, err := windows.GetProcAddressByOrdinal(lib, getCapabilitiesEx)
	if err != nil {
		return NoSlot, false
	}
	var c capabilities
	if failure, _, _ := syscall.SyscallN(function, 1, uintptr(index), 0, uintptr(unsafe.Pointer(&c))); failure != 0 {
		return NoSlot, false
	}
	if (IDs{c.vendor, c.product}) != virtualPad {
		return NoSlot, true
	}
	return int(c.slot), true
}
