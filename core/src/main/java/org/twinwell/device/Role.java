package org.twinwell.device;

/** What a part is for, which tells whether another design of the same buoy would have it too. */
public enum Role {
  /** The floating body and its water. */
  HULL,
  /** What takes energy or guards the machine, such as drag, seal friction and end stops. */
  LOSS,
  /** What shapes the wells. */
  SPRING,
  /** What turns motion into useful power. */
  TAKE_OFF
}
