import {
  listed,
  rounded,
  type DraftModel,
  type Finding,
  type Path,
  type Soil,
  type SoilLayer,
} from '@seawright/contracts';
import { firstOutOfOrder } from '@seawright/numerics';
import { SoilProfile } from './profile.ts';
import { AXIAL_KEYS } from './sand.ts';

/** Depths that differ by less than this, in m, are the same. */
const SAME_DEPTH = 1e-6;

function checkCurve(points: readonly (readonly number[])[], path: Path): Finding[] {
  const [[firstX, firstY]] = points;
  if (firstX === 0 && (firstY !== 0 || points.length === 1)) {
    const message = 'This curve must rise from no force at no displacement.';
    return [{ message, remedy: 'Give its first point a small displacement.', path: [...path, 0] }];
  }
  const fault = firstOutOfOrder(points.map(([x]) => x));
  const message = 'The displacements of this curve do not ascend.';
  return fault < 0 ? [] : [{ message, remedy: 'Put its points in order.', path: [...path, fault] }];
}

function checkLayer(layer: SoilLayer, path: Path): Finding[] {
  if (layer.type === 'table') {
    const curves = {
      py: layer.py.map(({ y, p }) => [y, p]),
      tz: layer.tz.map(({ z, t }) => [z, t]),
      ...(layer.qz && { qz: layer.qz.map(({ z, q }) => [z, q]) }),
    };
    return Object.entries(curves).flatMap(([name, points]) => checkCurve(points, [...path, name]));
  }
  const missing = layer.type === 'sand' && !layer.packing ? AXIAL_KEYS.filter((key) => layer[key] === undefined) : [];
  const remedy = `Give its packing, or ${listed(missing)}.`;
  return missing.length === 0 ? [] : [{ message: 'The axial capacity of this sand is not given.', remedy, path }];
}

function checkProfile(id: string, { layers }: Soil): Finding[] {
  return layers.flatMap((layer, i): Finding[] => {
    const path = ['model', 'soils', id, 'layers', i];
    const findings = checkLayer(layer, path);
    const above = i === 0 ? 0 : layers[i - 1].bottom;
    if (Math.abs(layer.top - above) > SAME_DEPTH) {
      const span = `from ${rounded(Math.min(above, layer.top))} to ${rounded(Math.max(above, layer.top))} m`;
      const message = `The layers of soil "${id}" ${layer.top > above ? 'leave a gap' : 'overlap'} ${span}.`;
      findings.push({ message, remedy: `Start this layer at ${above} m.`, path: [...path, 'top'] });
    }
    if (layer.bottom <= layer.top) {
      const message = `This layer of soil "${id}" ends above its top.`;
      findings.push({ message, remedy: 'Depths are positive downwards.', path: [...path, 'bottom'] });
    }
    if (layer.unitWeight === undefined && layers.slice(i).some(({ type }) => type === 'sand' || type === 'clay')) {
      const message = `The sand or clay below needs the weight of this layer of soil "${id}".`;
      findings.push({ message, remedy: 'Give it a unitWeight.', path });
    }
    return findings;
  });
}

function checkPiles({ members = {}, nodes = {}, sections = {}, soils = {}, environment }: DraftModel): Finding[] {
  return Object.entries(members).flatMap(([id, member]): Finding[] => {
    if (!member?.foundation || !('soil' in member.foundation) || !environment) return [];
    const [name, path] = [member.foundation.soil, ['model', 'members', id, 'foundation']];
    const [soil, section, ends] = [soils[name], sections[member.section], member.nodes.map((node) => nodes[node]?.[2])];
    if (!soil || !section || !ends.every((z) => z !== undefined)) return [];
    if (section.type !== 'tube' && !('diameter' in section && section.diameter)) {
      return [
        { message: `The pile "${id}" has no diameter.`, remedy: 'Give its section one, or make it a tube.', path },
      ];
    }
    const reach = new SoilProfile(soil, environment).mudline - Math.min(...ends);
    const { bottom } = soil.layers[soil.layers.length - 1];
    if (reach <= bottom + SAME_DEPTH) return [];
    const message = `The pile "${id}" reaches ${rounded(reach)} m below the mudline, but soil "${name}" ends at ${rounded(bottom)} m.`;
    return [{ message, remedy: 'Extend the profile, or check its mudline.', path }];
  });
}

/** What is wrong with the soil profiles, and with the piles in them. */
export function checkSoils(model: DraftModel): Finding[] {
  const profiles = Object.entries(model.soils ?? {}).flatMap(([id, soil]) => (soil ? checkProfile(id, soil) : []));
  return [...profiles, ...checkPiles(model)];
}
