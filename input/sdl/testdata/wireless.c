// Linked in front of SDL, this gives every joystick what SDL's virtual ones
// lack: a serial, and a battery whose state is the position of the first hat.
// With RAW_INPUT its GUID says that it is read by that driver of Windows.

#if THREE
#include <SDL3/SDL_joystick.h>

const char *SDL_GetJoystickSerial(SDL_Joystick *joystick) { return "a0-5a-5c"; }

SDL_PowerState SDL_GetJoystickPowerInfo(SDL_Joystick *joystick, int *percent) {
	static const struct { SDL_PowerState state; int percent; } states[] = {
		{SDL_POWERSTATE_ON_BATTERY, 5}, {SDL_POWERSTATE_ON_BATTERY, 20}, {SDL_POWERSTATE_ON_BATTERY, 70},
		{SDL_POWERSTATE_ON_BATTERY, 100}, {SDL_POWERSTATE_CHARGING, 40}, {SDL_POWERSTATE_UNKNOWN, -1},
	};
	*percent = states[SDL_GetJoystickHat(joystick, 0)].percent;
	return states[SDL_GetJoystickHat(joystick, 0)].state;
}
#define GET_GUID SDL_GetJoystickGUID
#else
#include <SDL2/SDL_joystick.h>

const char *SDL_JoystickGetSerial(SDL_Joystick *joystick) { return "a0-5a-5c"; }

SDL_JoystickPowerLevel SDL_JoystickCurrentPowerLevel(SDL_Joystick *joystick) {
	static const SDL_JoystickPowerLevel levels[] = {
		SDL_JOYSTICK_POWER_EMPTY, SDL_JOYSTICK_POWER_LOW, SDL_JOYSTICK_POWER_MEDIUM,
		SDL_JOYSTICK_POWER_FULL, SDL_JOYSTICK_POWER_WIRED, SDL_JOYSTICK_POWER_UNKNOWN,
	};
	return levels[SDL_JoystickGetHat(joystick, 0)];
}
#define GET_GUID SDL_JoystickGetGUID
#endif

#if RAW_INPUT
SDL_GUID GET_GUID(SDL_Joystick *joystick) {
	return (SDL_GUID){{3, 0, 0, 0, 0x5e, 0x04, 0, 0, 0xff, 0x02, 0, 0, 0, 0, 'r', 0}};
}
#endif
