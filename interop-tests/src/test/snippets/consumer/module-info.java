module app {
  requires dev.firn;
}
