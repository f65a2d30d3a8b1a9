// Linked in front of SDL, this gives every joystick what SDL's virtual ones
// lack: a serial, and a battery whose level is the position of the first hat.
#include <SDL2/SDL_joystick.h>

const char *SDL_JoystickGetSerial(SDL_Joystick *joystick) { return "a0-5a-5c"; }

SDL_JoystickPowerLevel SDL_JoystickCurrentPowerLevel(SDL_Joystick *joystick) {
	static const SDL_JoystickPowerLevel levels[] = {
		SDL_JOYSTICK_POWER_EMPTY, SDL_JOYSTICK_POWER_LOW, SDL_JOYSTICK_POWER_MEDIUM,
		SDL_JOYSTICK_POWER_FULL, SDL_JOYSTICK_POWER_WIRED, SDL_JOYSTICK_POWER_UNKNOWN,
	};
	return levels[SDL_JoystickGetHat(joystick, 0)];
}
