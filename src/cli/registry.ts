import antunit from "../../tasks/antunit/family";
import archive from "../../tasks/archive/family";
import junit from "../../tasks/junit/family";
import contrib from "../../tasks/contrib/family";
import files from "../../tasks/files/family";
import flow from "../../tasks/flow/family";
import java from "../../tasks/java/family";
import jdkTools from "../../tasks/jdk/family";
import log from "../../tasks/log/family";
import network from "../../tasks/net/family";
import pack from "../../tasks/pack/family";
import processes from "../../tasks/process/family";
import properties from "../../tasks/properties/family";
import patterns from "../../tasks/resources/family";
import scripts from "../../tasks/script/family";
import text from "../../tasks/text/family";
import xml from "../../tasks/xml/family";
import conditions from "../../types/conditions/family";
import filters from "../../types/filters/family";
import mappers from "../../types/mappers/family";
import resources from "../../types/resources/family";
import selectors from "../../types/selectors/family";
import { Registry } from "../run/registry";

/** Every built-in element, by the family that the reference lists it under. */
export function builtInRegistry(): Registry {
  const families = {
    archive,
    pack,
    files,
    text,
    xml,
    properties,
    flow,
    log,
    processes,
    java,
    network,
    junit,
    jdktools: jdkTools,
    antunit,
    contrib,
    scripts,
    resources,
    patterns,
    selectors,
    mappers,
    filters,
    conditions,
  };
  return new Registry(families, async (need, context) =>
    (await import("../../tasks/bridge/hand-over")).handOver(need, context),
  );
}
