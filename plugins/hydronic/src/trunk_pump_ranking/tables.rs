use heatsheet_plugin::prelude::*;

/// Trunk networks
/// One row for each network.
#[derive(Table)]
#[table(key = "trunk_pump_ranking")]
pub struct Network {
    /// Id
    #[column(key)]
    pub id: String,
    /// Lowest pressure
    /// Needed if the network has measured pressures.
    #[column(unit = "Pa")]
    pub min_pressure: Option<f64>,
    /// Highest pressure
    /// Needed if the network has measured pressures.
    #[column(unit = "Pa")]
    pub max_pressure: Option<f64>,
}

/// Trunk pipes
/// One row for each pipe between two nodes. Naming a node creates it.
#[derive(Table)]
#[table(key = "trunk_pipes")]
pub struct TrunkPipe {
    /// Network
    #[column(parent = "trunk_pump_ranking")]
    pub network_id: String,
    /// From node
    pub from_node: String,
    /// To node
    pub to_node: String,
    /// Length
    /// Leave the whole column blank to count pipes instead.
    #[column(unit = "m", default = 1, above = 0)]
    pub length: f64,
}

/// Pumping stations
/// At least one for each network. Of two equal stations, the earlier row is preferred.
#[derive(Table)]
#[table(key = "trunk_pumps")]
pub struct Station {
    /// Network
    #[column(key, parent = "trunk_pump_ranking")]
    pub network_id: String,
    /// Id
    #[column(key)]
    pub id: String,
    /// Node
    /// Where the station feeds the network.
    pub node: String,
    /// Length of its main
    /// From the station to that node.
    #[column(unit = "m", default = 0, min = 0)]
    pub length: f64,
    /// Settings
    /// How many operating states it has.
    #[column(default = 1, min = 1)]
    pub settings: u32,
}

/// Trunk pressures
/// Optional: pressures that were measured or calculated elsewhere.
#[derive(Table)]
#[table(key = "trunk_pressures")]
pub struct Reading {
    /// Network
    #[column(key, parent = "trunk_pump_ranking")]
    pub network_id: String,
    /// Node
    #[column(key)]
    pub node: String,
    /// Pressure
    #[column(unit = "Pa")]
    pub pressure: f64,
}

/// Trunk network results
#[derive(Table)]
#[table(key = "trunk_pump_ranking_results")]
pub struct NetworkResult {
    /// Network
    #[column(key, parent = "trunk_pump_ranking")]
    pub id: String,
    /// Nodes
    pub node_count: usize,
    /// Nodes not fed
    pub unfed_nodes: usize,
    /// Every node is fed
    #[column(weight = Essential)]
    pub all_fed: Check,
    /// Stations can correct the pressures
    #[column(weight = Comfort)]
    pub controllable: Option<Check>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum PressureState {
    /// too low
    Low,
    /// in range
    Ok,
    /// too high
    High,
}

/// Trunk nodes
#[derive(Table)]
#[table(key = "trunk_nodes_results")]
pub struct NodeResult {
    /// Network
    #[column(key, parent = "trunk_pump_ranking")]
    pub network_id: String,
    /// Node
    #[column(key)]
    pub node: String,
    /// Station to use first
    pub first_pump: Option<String>,
    /// Pressure
    pub pressure_state: Option<PressureState>,
}

/// Order of stations
#[derive(Table)]
#[table(key = "trunk_pump_order")]
pub struct Rank {
    /// Network
    #[column(parent = "trunk_pump_ranking")]
    pub network_id: String,
    /// Node
    pub node: String,
    /// Rank
    pub rank: usize,
    /// Station
    pub pump: String,
    /// Distance
    #[column(unit = "m")]
    pub distance: f64,
}
