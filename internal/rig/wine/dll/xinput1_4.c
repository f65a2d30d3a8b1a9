// A stand-in for XInput. Its four slots are in a file, which xinput.go writes.
#include <windows.h>
#include <dbt.h>
#include <xinput.h>

struct slot {
	BYTE plugs; // how often a pad has come
	BYTE connected;
	BYTE subtype;
	BYTE steam; // the slot of a virtual pad, plus one
	XINPUT_GAMEPAD pad;
	XINPUT_VIBRATION motors;
	DWORD polls;
};

static volatile struct slot *slots;

static BOOL CALLBACK announce(HWND window, LPARAM unused) {
	DWORD process;
	GetWindowThreadProcessId(window, &process);
	if (process == GetCurrentProcessId()) {
		PostMessageW(window, WM_DEVICECHANGE, DBT_DEVNODES_CHANGED, 0);
	}
	return TRUE;
}

// Windows tells a program's windows of a new device, and Ebitengine looks only then.
static DWORD WINAPI watch(void *unused) {
	for (int seen = 0;; Sleep(10)) {
		int plugs = 0;
		for (int i = 0; i < XUSER_MAX_COUNT; i++) {
			plugs += slots[i].plugs;
		}
		if (plugs != seen) {
			seen = plugs;
			EnumWindows(announce, 0);
		}
	}
	return 0;
}

BOOL WINAPI DllMain(HINSTANCE library, DWORD reason, void *unused) {
	if (reason != DLL_PROCESS_ATTACH) {
		return TRUE;
	}
	HANDLE file = CreateFileA("C:\\xinput-slots", GENERIC_READ | GENERIC_WRITE,
		FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
	HANDLE mapping = CreateFileMappingA(file, NULL, PAGE_READWRITE, 0, 0, NULL);
	slots = MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, XUSER_MAX_COUNT * sizeof *slots);
	// The library stays loaded for as long as its thread runs.
	return slots && GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN, "xinput1_4.dll", &library) &&
		CreateThread(NULL, 0, watch, NULL, 0, NULL);
}

static BOOL absent(DWORD index) { return index >= XUSER_MAX_COUNT || !slots[index].connected; }

DWORD WINAPI XInputGetCapabilities(DWORD index, DWORD flags, XINPUT_CAPABILITIES *capabilities) {
	if (absent(index)) {
		return ERROR_DEVICE_NOT_CONNECTED;
	}
	*capabilities = (XINPUT_CAPABILITIES){.Type = XINPUT_DEVTYPE_GAMEPAD, .SubType = slots[index].subtype};
	return ERROR_SUCCESS;
}

DWORD WINAPI XInputGetState(DWORD index, XINPUT_STATE *state) {
	if (absent(index)) {
		return ERROR_DEVICE_NOT_CONNECTED;
	}
	*state = (XINPUT_STATE){.dwPacketNumber = ++slots[index].polls, .Gamepad = slots[index].pad};
	return ERROR_SUCCESS;
}

// As in a real pad, the motors keep their speeds until they are given others.
DWORD WINAPI XInputSetState(DWORD index, XINPUT_VIBRATION *motors) {
	if (absent(index)) {
		return ERROR_DEVICE_NOT_CONNECTED;
	}
	slots[index].motors = *motors;
	return ERROR_SUCCESS;
}

// As Steam answers for its virtual pads. The real function has a number and no name.
struct capabilitiesEx {
	XINPUT_CAPABILITIES plain;
	WORD vendor, product, version, unused;
	DWORD steamSlot;
};

DWORD WINAPI capabilitiesEx(DWORD one, DWORD index, DWORD flags, struct capabilitiesEx *capabilities) {
	if (absent(index)) {
		return ERROR_DEVICE_NOT_CONNECTED;
	}
	*capabilities = (struct capabilitiesEx){.vendor = 0x045e, .product = 0x028e};
	if (slots[index].steam) {
		*capabilities = (struct capabilitiesEx){.vendor = 0x28de, .product = 0x11ff, .steamSlot = slots[index].steam - 1};
	}
	return XInputGetCapabilities(index, flags, &capabilities->plain);
}
