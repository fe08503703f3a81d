// Times one contender of one browser suite. Each gets a page of its own, so none shapes another's JIT.
import { CHECKED_STEPS, type Measurement, median, type Trial } from '../suite.ts';
import { SUITES } from '../suites/index.ts';

const WARM_UP_FRAMES = 30;
const SAMPLES = 15;

/** Collects every device that is requested from now on, and reports its errors. */
function watchDevices(): GPUDevice[] {
  const devices: GPUDevice[] = [];
  const { requestDevice } = GPUAdapter.prototype;
  GPUAdapter.prototype.requestDevice = async function (descriptor) {
    const device = await requestDevice.call(this, descriptor);
    device.addEventListener('uncapturederror', ({ error }) => console.error(error.message));
    void device.lost.then(({ message }) => console.error(`The device was lost. ${message}`));
    devices.push(device);
    return device;
  };
  return devices;
}

/** The milliseconds that each step held the main thread. The GPU catches up between them. */
async function timeFrames(trial: Trial, devices: GPUDevice[], count: number): Promise<number[]> {
  const times: number[] = [];
  while (times.length < count) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    trial.step();
    times.push(performance.now() - start);
    await Promise.all(devices.map(({ queue }) => queue.onSubmittedWorkDone()));
  }
  return times;
}

async function measure(suiteName: string, contender: string): Promise<Measurement> {
  const suite = SUITES.find(({ name }) => name === suiteName);
  if (!suite) throw new Error(`There is no suite named ${suiteName}.`);
  const devices = watchDevices();
  const trial = await suite.contenders[contender]();
  await timeFrames(trial, devices, CHECKED_STEPS);
  // A library may fall back to WebGL. A canvas has only one kind of context.
  if (!document.querySelector('canvas')?.getContext('webgpu')?.getConfiguration()) {
    throw new Error("It does not draw on the page's canvas with WebGPU.");
  }
  const checksum = trial.checksum();
  await timeFrames(trial, devices, WARM_UP_FRAMES);
  const samples = await timeFrames(trial, devices, SAMPLES);
  // The timed frames must not have left work out either.
  trial.checksum();
  return { nanoseconds: (median(samples) * 1e6) / suite.items, checksum };
}

Object.assign(window, { measure });
