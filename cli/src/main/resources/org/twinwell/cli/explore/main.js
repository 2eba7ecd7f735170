// Joins the parts of the page to the view in the address.

import * as api from "./api.js";
import {BasinsPane} from "./basins.js";
import {MapPane} from "./map.js";
import {ModelPane} from "./model.js";
import {MotionPane} from "./motion.js";
import * as view from "./view.js";

/** @param {import("./types.js").Setup} setup */
function start(setup) {
  /**
   * The model and the chosen wave.
   * @param {import("./types.js").Fields} fields
   */
  const waveOf = fields => ({
    ...view.model(fields),
    level: fields.level || String(Number(setup.level.toPrecision(4))),
    omega: fields.omega || String(Number(setup.omega.toPrecision(4))),
  });
  const map = new MapPane(setup);
  const motion = new MotionPane(setup);
  const showMotion = () => {
    motion.show(view.current(), waveOf(view.current()), basins.section.result);
  };
  /** @type {BasinsPane} */
  const basins = new BasinsPane(setup, showMotion);
  const model = new ModelPane(setup, shape => {
    for (const pane of [map, basins]) {
      pane.kinds = shape.kinds;
      pane.draw();
    }
  });
  view.follow(() => {
    const fields = view.current();
    const wave = waveOf(fields);
    model.show(fields);
    basins.show(fields, wave);
    map.show(fields, [Number(wave.omega), Number(wave.level)]);
    showMotion();
  });
}

api.setup().then(start);
